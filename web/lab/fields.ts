import { h } from "../base/dom.ts";
import { checkbox, labelled, select } from "../base/widgets.ts";
import type { Field } from "./protocol.ts";
import { type Text, wordsFor } from "./words.ts";

/** The control for one setting of an experiment. */
export interface FieldControl {
  readonly element: HTMLElement;
  /** The element that is marked when the value is refused. */
  readonly input: HTMLElement;
  read(): string;
  write(value: string): void;
}

export function controlFor(t: Text, field: Field): FieldControl {
  const label = wordsFor(t, "field", field.name === "rule" && field.list ? "rules" : field.name);
  const control = field.list && field.choices.length > 0 ? severalChoices(field, label) : oneValue(t, field, label);
  // Lists, texts and choices in words need the whole width.
  const isWide = field.list || field.labels.length > 0 || control.input instanceof HTMLTextAreaElement;
  control.element.classList.toggle("lab-wide", isWide || field.name === "steps");
  return control;
}

function inputFor({ name, choices, labels }: Field): HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement {
  const plain = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  if (choices.length > 0) return select(choices.map((choice, i) => [choice, labels[i] ?? choice]));
  if (name === "rule") return h("textarea", { ...plain, autocorrect: "off", rows: 4, wrap: "off", class: "lab-code" });
  if (name === "loads") return h("textarea", { ...plain, rows: 1, placeholder: "12, 0, 7, 3" });
  // The text of a graph file keeps its line ends only in a text area.
  if (name === "edges") return h("textarea", { ...plain, rows: 1, placeholder: "0-1,1-2,2-0" });
  return h("input", { ...plain, type: "text" });
}

function oneValue(t: Text, field: Field, label: string): FieldControl {
  const input = inputFor(field);
  input.name = `lab-${field.name}`;
  return {
    element: labelled(field.list ? t("lab.field.list", { label }) : label, input),
    input,
    read: () => input.value,
    write(value: string): void {
      input.value = field.choices.length > 0 ? value.trim().toLowerCase() : value;
    },
  };
}

function severalChoices(field: Field, label: string): FieldControl {
  const boxes = field.choices.map((choice) => ({ choice, parts: checkbox(choice, false) }));
  const element = h(
    "fieldset",
    { name: `lab-${field.name}` },
    h("legend", {}, label),
    ...boxes.map(({ parts }) => parts[0]),
  );
  return {
    element,
    input: element,
    read: () => boxes.flatMap(({ choice, parts }) => (parts[1].checked ? [choice] : [])).join(","),
    write(value: string): void {
      const chosen = value.toLowerCase().split(/[\s,;]+/);
      for (const { choice, parts } of boxes) parts[1].checked = chosen.includes(choice);
    },
  };
}
