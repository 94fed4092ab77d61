import { h } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import type { Evidence } from "../stage/protocol.ts";
import type { Text } from "./words.ts";

export interface Verdict {
  /** The label of the chosen option. */
  guess: string;
  words: string;
}

/** A question with a few options, which count from 1. The engine says which is right. */
export class Guess {
  readonly element = h("div", { class: "tour-guess" });
  private readonly t: Text;
  private readonly row = h("div", { class: "row", role: "group", "aria-labelledby": "tour-question" });

  constructor(t: Text) {
    this.t = t;
  }

  ask(question: HTMLElement): void {
    question.id = "tour-question";
    this.element.append(question, this.row);
  }

  addOption(label: HTMLElement, onChoose: (option: number) => void): void {
    const option = this.row.children.length + 1;
    const choose = (): void => {
      this.press(option);
      onChoose(option);
    };
    this.row.append(button(label, choose));
  }

  press(option: number): void {
    for (const [i, element] of [...this.row.children].entries()) {
      element.setAttribute("aria-pressed", String(i + 1 === option));
    }
  }

  verdict({ verdict, outcome }: Evidence): Verdict | undefined {
    if (!verdict) return undefined;
    return {
      guess: this.row.querySelector("[aria-pressed=true]")?.textContent ?? "",
      words: this.t(`tour.${verdict}`, { outcome: this.row.children[outcome - 1]?.textContent ?? "" }),
    };
  }
}
