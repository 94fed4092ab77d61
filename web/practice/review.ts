/** The words that teach: the definitions before an answer, and the verdict after it. */
import { h } from "../base/dom.ts";
import type { Review } from "../generated/practice.ts";
import type { Kind } from "./forms.ts";
import type { Text } from "./words.ts";

const definitions = {
  loads: ["step"],
  move: ["step", "stack", "skip"],
  mode: ["stack", "skip", "shuffle", "height"],
  height: ["step", "stack", "skip", "height"],
  chance: ["step", "stack", "shuffle", "height"],
  drop: ["step", "phi"],
  best: ["step", "phi"],
  goals: ["phi"],
  fewest: ["step"],
} as const satisfies Record<Kind, string[]>;

/** Keeps a formula such as "r = 7" on one line. */
export function unbroken(sentence: string): string {
  // At the start of a line, a sentence's last number would read as the number of an item in a list.
  return sentence.replace(/ ([=≤<−/]) /g, "\u00a0$1\u00a0").replace(/ (?=\d+\.( |$))/g, "\u00a0");
}

/** It is the same for every question of a kind, so it gives no answer away. */
export function reminderOf(kind: Kind, t: Text, open: boolean): HTMLElement {
  const sentences = definitions[kind].map((name) => h("p", {}, t(`practice.reminder.${name}`)));
  return h("details", { class: "practice-reminder", open }, h("summary", {}, t("practice.reminder")), ...sentences);
}

/** Returns the verdict and its heading, which has the rest as its description. */
export function verdictOf({ right, mistake, given, key, explanation }: Review, t: Text): [HTMLElement, HTMLElement] {
  const title = t(right ? "practice.right" : "practice.wrong");
  const heading = h("h3", { tabindex: -1, "aria-describedby": "practice-why" }, title);
  const compared = [
    h("dt", {}, t("practice.yours")),
    h("dd", {}, given),
    h("dt", {}, t("practice.key")),
    h("dd", {}, key),
  ];
  const why = h(
    "div",
    { id: "practice-why" },
    mistake !== "" && h("p", { class: "practice-mistake" }, mistake),
    h("p", {}, unbroken(explanation)),
    !right && h("dl", {}, ...compared),
  );
  return [h("div", { class: "practice-verdict", "data-right": String(right) }, heading, why), heading];
}
