import { h } from "../base/dom.ts";
import { textLookup } from "../base/language.ts";
import { checkbox, labelled } from "../base/widgets.ts";
import type { Shell } from "../controls/shell.ts";
import { questionKinds } from "../generated/class.ts";
import practiceEntries from "../generated/text/practice.json";
import type { Field } from "../stage/protocol.ts";
import type { Text } from "./words.ts";

export interface AssignmentForm {
  element: HTMLElement;
  /** Throws if no kind is ticked. */
  fields(): Field[];
}

/** The kinds, number and seed. They begin as those of the practice on show, if there is one. */
export function assignmentForm(shell: Shell, t: Text): AssignmentForm {
  const nameOf = textLookup(practiceEntries, shell.language);
  const asked = shell.setting("practice").split(",");
  const all = !questionKinds.some((kind) => asked.includes(kind));
  const kinds = questionKinds.map((kind) => {
    const [label, box] = checkbox(nameOf(`practice.kind.${kind}`), all || asked.includes(kind));
    return { kind, label, box };
  });
  const numberField = (name: "questions" | "seed"): HTMLInputElement =>
    h("input", { type: "text", inputmode: "numeric", name, value: shell.setting(name) });
  const [questions, seed] = [numberField("questions"), numberField("seed")];
  return {
    element: h(
      "div",
      { class: "lecturer-assignment" },
      h("fieldset", {}, h("legend", {}, t("lecturer.kinds")), ...kinds.map(({ label }) => label)),
      h("div", { class: "row" }, labelled(t("lecturer.questions"), questions), labelled(t("lecturer.seed"), seed)),
    ),
    fields(): Field[] {
      const ticked = kinds.filter(({ box }) => box.checked).map(({ kind }) => kind);
      if (ticked.length === 0) throw new Error(t("lecturer.noKinds"));
      const typed = [questions, seed].map(({ name, value }) => ({ name, value }));
      return [{ name: "practice", value: ticked.join(",") }, ...typed];
    },
  };
}
