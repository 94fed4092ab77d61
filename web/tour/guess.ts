import { h } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import type { Text } from "./words.ts";

interface Option {
  when: string;
  element: HTMLButtonElement;
}

/** A question with a few options. The engine says which is right. */
export class Guess {
  readonly element = h("div", { class: "tour-guess" });
  private readonly t: Text;
  private readonly row = h("div", { class: "row", role: "group", "aria-labelledby": "tour-question" });
  private readonly options: Option[] = [];
  private chosen: Option | undefined;

  constructor(t: Text) {
    this.t = t;
  }

  ask(question: HTMLElement): void {
    question.id = "tour-question";
    this.element.append(question, this.row);
  }

  addOption(label: HTMLElement, when: string): void {
    const option: Option = { when, element: button(label, () => this.choose(option)) };
    this.options.push(option);
    this.row.append(option.element);
    this.choose(undefined);
  }

  /** Is undefined while the run has not decided, and empty if the reader did not guess. */
  verdict(holds: Record<string, boolean>): string | undefined {
    const outcome = this.options.find((option) => holds[option.when]);
    if (!outcome) return undefined;
    if (!this.chosen) return "";
    return holds[this.chosen.when]
      ? this.t("tour.right")
      : this.t("tour.wrong", { outcome: outcome.element.textContent });
  }

  private choose(chosen: Option | undefined): void {
    this.chosen = chosen;
    for (const option of this.options) option.element.setAttribute("aria-pressed", String(option === chosen));
  }
}
