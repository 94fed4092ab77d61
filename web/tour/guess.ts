import { h, setUnavailable } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import type { Option } from "./content.ts";
import { t } from "./words.ts";

/** A question with a few options. The engine says which is right. */
export class Guess {
  readonly element: HTMLElement;
  private readonly buttons: Map<Option, HTMLButtonElement>;
  private chosen: Option | undefined;

  constructor(question: HTMLElement, options: Option[]) {
    this.buttons = new Map(options.map((option) => [option, button(option.label, () => this.choose(option))]));
    question.prepend(h("strong", {}, t("tour.guess")), " ");
    question.id = "tour-question";
    const row = h("div", { class: "row", role: "group", "aria-labelledby": question.id }, ...this.buttons.values());
    this.element = h("div", { class: "tour-guess" }, question, row);
    this.choose(undefined);
  }

  /** A guess cannot be changed while the answer is on show. */
  lock(locked: boolean): void {
    for (const element of this.buttons.values()) setUnavailable(element, locked);
  }

  /** Is empty without a guess, or while the run has not decided. */
  verdict(holds: Record<string, boolean>): string {
    const outcome = [...this.buttons.keys()].find((option) => holds[option.when]);
    if (!this.chosen || !outcome) return "";
    return holds[this.chosen.when] ? t("tour.right") : t("tour.wrong", { outcome: outcome.label });
  }

  private choose(chosen: Option | undefined): void {
    this.chosen = chosen;
    for (const [option, element] of this.buttons) element.setAttribute("aria-pressed", String(option === chosen));
  }
}
