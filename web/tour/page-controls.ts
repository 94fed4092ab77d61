import { h } from "../base/dom.ts";
import { button, iconButton } from "../base/widgets.ts";
import { Range } from "../controls/range.ts";
import type { Command, Inputs, Page } from "./content.ts";
import { Guess } from "./guess.ts";
import { nodesOf } from "./markup.ts";
import type { Text } from "./words.ts";

export interface ControlHandlers {
  /** `action` counts the page's actions from 0, and is undefined for an extra button. */
  press(commands: Command[], action: number | undefined): void;
  guess(option: number): void;
  slide(inputs: Inputs): void;
  saveIllustration(): void;
}

/** The part of a page that is used: its question, sliders and buttons. It never scrolls out of view. */
export class PageControls {
  readonly element = h("div", { class: "tour-controls" });
  readonly guess: Guess;
  private readonly actions: HTMLElement[] = [];
  private readonly sliders: ((inputs: Inputs) => void)[] = [];

  constructor(t: Text, page: Page, handlers: ControlHandlers) {
    this.guess = new Guess(t);
    const buttons = h("div", { class: "row tour-buttons" });
    const question = page.blocks.find(({ kind }) => kind === "guess");
    if (question) {
      const words = h("div", { class: "tour-prose" }, ...nodesOf(question.content));
      words.querySelector("p")?.prepend(h("strong", {}, t("tour.guess")), " ");
      this.guess.ask(words);
      this.element.append(this.guess.element);
    }
    for (const item of page.items) {
      const block = page.blocks.find(({ kind, id }) => kind === item.kind && id === item.id);
      const label = h("span", {}, ...nodesOf(block?.content ?? []));
      if (item.kind === "option") this.guess.addOption(label, handlers.guess);
      if (item.kind === "slider") this.addSlider(item.id, item.range, label, handlers);
      if (item.kind === "action" || item.kind === "button") {
        const action = item.kind === "action" ? this.actions.length : undefined;
        const element = button(label, () => handlers.press(item.commands, action), `button tour-${item.kind}`);
        if (action !== undefined) this.actions.push(element);
        buttons.append(element);
      }
    }
    if (page.illustration) buttons.append(iconButton("save", t("tour.saveIllustration"), handlers.saveIllustration));
    if (buttons.hasChildNodes()) this.element.append(buttons);
  }

  /** An action shows once those before it have ended. The next one stands out until the page is done. */
  showProgress(actionsEnded: number, done: boolean): void {
    for (const [i, element] of this.actions.entries()) {
      element.hidden = i > actionsEnded;
      element.classList.toggle("primary", i === actionsEnded && !done);
    }
  }

  showInputs(inputs: Inputs): void {
    for (const show of this.sliders) show(inputs);
  }

  private addSlider(name: string, range: [number, number], label: HTMLElement, handlers: ControlHandlers): void {
    const [lowest, highest] = range;
    const slider = new Range("", (position) => handlers.slide({ [name]: lowest + position }));
    // The label quotes facts, so its words change.
    slider.input.removeAttribute("aria-label");
    this.sliders.push(({ [name]: value = lowest }) => slider.show(value - lowest, highest - lowest, String(value)));
    this.element.append(h("label", { class: "tour-slider" }, label, slider.input));
  }
}
