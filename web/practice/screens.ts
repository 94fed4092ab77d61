/** What practice shows before the first question and after the last. */
import { copyFrom } from "../base/clipboard.ts";
import { type Child, h, setText } from "../base/dom.ts";
import { button, labelled } from "../base/widgets.ts";
import { lecturerButton } from "../controls/lecturer-button.ts";
import type { Shell } from "../controls/shell.ts";
import type { Level, Screen } from "../generated/practice.ts";
import { fieldsOf } from "../stage/fields.ts";
import type { Field } from "../stage/protocol.ts";
import type { Kind } from "./forms.ts";
import type { Text } from "./words.ts";

export interface Page {
  title: string;
  content: Child[];
}

const noWork = fieldsOf({ practice: null, questions: null, student: null, answers: null });

function change(shell: Shell, fields: Field[]): void {
  shell.figure.act("set", { fields }).catch((error: unknown) => shell.report(error));
}

export function toLevels(shell: Shell): void {
  change(shell, [...noWork, ...fieldsOf({ practice: "levels" })]);
}

export function levelsPage(shell: Shell, t: Text, levels: Level[]): Page {
  const doors = levels.map(({ name, practice, questions }, i) => {
    const content = [
      h("span", { class: "practice-number", "aria-hidden": "true" }, String(i + 1)),
      h("strong", {}, t(`practice.level.${name}`)),
      h("span", {}, t(`practice.level.${name}.about`)),
      h("span", { class: "hint" }, t("practice.level.length", { count: questions })),
    ];
    return button(content, () => change(shell, [...noWork, ...fieldsOf({ practice, questions })]), "practice-level");
  });
  const work = shell.figure.settingsInfo.value?.work;
  const goOn = (): void => change(shell, [...noWork, ...fieldsOf({ seed: null }), ...(work ?? [])]);
  return {
    title: t("practice.title"),
    content: [
      h("p", {}, t("practice.lead")),
      work ? button(t("practice.goOn"), goOn, "button primary") : null,
      h("div", { class: "practice-levels" }, ...doors),
      h("div", { class: "row" }, lecturerButton(shell, "link")),
    ],
  };
}

export function studentPage(shell: Shell, t: Text): Page {
  const input = h("input", { type: "text", maxlength: 50, autocapitalize: "off", spellcheck: "false" });
  const missing = h("p", { class: "feedback", role: "alert" });
  const start = (): void => {
    if (input.value.trim()) change(shell, fieldsOf({ student: input.value.trim() }));
    else setText(missing, t("practice.student.missing"));
  };
  input.addEventListener("keydown", (event) => event.key === "Enter" && !event.isComposing && start());
  const row = [labelled(t("practice.student.field"), input), button(t("practice.start"), start, "button primary")];
  return {
    title: t("practice.student.title"),
    content: [
      h("p", {}, t("practice.student.lead", { count: Number(shell.setting("questions")) })),
      h("div", { class: "row" }, ...row),
      missing,
      privacyHint(shell, t),
    ],
  };
}

export function scorePage(shell: Shell, t: Text, { progress, scores = [], handIn }: Screen): Page {
  const rows = scores.map(({ kind, right, of }) => {
    const bar = h("span", { class: "practice-bar" });
    bar.style.setProperty("--share", String(right / of));
    const name = h("th", { scope: "row" }, t(`practice.kind.${kind as Kind}`));
    return h("tr", {}, name, h("td", {}, bar, t("practice.score", { right, of })));
  });
  const link = h("input", { type: "text", readonly: true, value: shell.linkTo(handIn) ?? `?${handIn}` });
  const copied = h("p", { class: "hint", role: "status" });
  const copy = async (): Promise<void> => {
    setText(copied, t((await copyFrom(link)) ? "practice.copied" : "practice.notCopied"));
  };
  const assigned = shell.setting("student") !== "";
  const copyButton = button(t("practice.copy"), copy, assigned ? "button primary" : "button");
  const seed = (Number(shell.setting("seed")) + 1) % Number.MAX_SAFE_INTEGER;
  const onward = [
    button(t("practice.toLevels"), () => toLevels(shell), "button primary"),
    button(t("practice.otherRound"), () => change(shell, fieldsOf({ seed }))),
  ];
  return {
    title: t("practice.result", { right: progress?.right ?? 0, of: progress?.of ?? 0 }),
    content: [
      h("table", { class: "practice-scores" }, h("tbody", {}, ...rows)),
      h("div", { class: "row" }, labelled(t("practice.handIn"), link), copyButton),
      copied,
      assigned ? privacyHint(shell, t) : h("div", { class: "row" }, ...onward),
    ],
  };
}

/** In a course's package, the course does get her answers. */
function privacyHint(shell: Shell, t: Text): HTMLElement {
  return h("p", { class: "hint" }, shell.root.classList.contains("in-course") ? "" : t("practice.private"));
}
