import { h, setText } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import type { Answers } from "../stage/protocol.ts";
import type { Block, ChartName, Order, Page, Span } from "./content.ts";
import { Guess } from "./guess.ts";
import { Prose } from "./prose.ts";
import { t } from "./words.ts";

export interface SheetNeeds {
  run(orders: Order[]): void;
  reveal(element: HTMLElement): void;
  chart(name: ChartName): HTMLElement;
}

/** One page of a chapter. It shows an answer only while the engine bears it out. */
export class Sheet {
  readonly title: HTMLElement;
  readonly element: HTMLElement;
  /** What the engine must decide for this page. */
  readonly conditions: string[] = [];
  readonly result = h("div", { class: "tour-result", hidden: true });

  private readonly page: Page;
  private readonly needs: SheetNeeds;
  private readonly verdict = h("p", { class: "tour-verdict" });
  private readonly offScene: HTMLElement;
  /** What follows the first answer would give it away, so it waits for it. */
  private readonly afterwards = h("div", { class: "tour-afterwards", hidden: true });
  private readonly paragraphs: Prose[] = [];
  private readonly answers: { when: string; prose: Prose }[] = [];
  private guess: Guess | undefined;
  private unpressed: HTMLElement | undefined;

  constructor(page: Page, needs: SheetNeeds) {
    this.page = page;
    this.needs = needs;
    this.title = h("h2", { tabindex: -1 }, page.title);
    const setScene = button(t("tour.setScene"), () => {
      needs.run([...page.scene, ...page.begin]);
      this.title.focus({ preventScroll: true });
    });
    this.offScene = h("div", { class: "tour-off", hidden: true }, h("p", {}, t("tour.offScene")), setScene);
    this.element = h("div", { class: "tour-page" }, this.title, this.offScene);
    this.result.append(this.verdict);
    for (const block of page.blocks) this.add(block);
  }

  /** Presses the page's first button, unless that has been done or is needless. */
  pressFirst(): boolean {
    const first = this.result.hidden ? this.unpressed : undefined;
    first?.click();
    return first !== undefined;
  }

  /** Returns what has newly appeared, in order. */
  show({ onScene, facts, holds }: Answers["evidence"]): HTMLElement[] {
    const news = onScene || !this.offScene.hidden ? [] : [this.offScene];
    this.offScene.hidden = onScene;
    // Off the scene, the text keeps the numbers of the run that it is about.
    if (onScene) for (const prose of this.paragraphs) prose.fill(facts);
    for (const { when, prose } of this.answers) {
      const due = Boolean(holds[when]) && prose.isKnown(facts);
      if (due && prose.element.hidden) news.push(prose.element);
      prose.element.hidden = !due;
    }
    const answered = this.answers.some(({ prose }) => !prose.element.hidden);
    const verdict = (answered && this.guess?.verdict(holds)) || "";
    if (verdict && verdict !== this.verdict.textContent) news.unshift(this.verdict);
    setText(this.verdict, verdict);
    this.verdict.hidden = !verdict;
    this.result.hidden = this.afterwards.hidden = !answered;
    this.guess?.lock(answered);
    return news;
  }

  private add(block: Block): void {
    const parent = this.answers.length > 0 ? this.afterwards : this.element;
    switch (block.kind) {
      case "chart":
        parent.append(this.needs.chart(block.name));
        break;
      case "button":
        this.addButton(parent, block.name, block.commands);
        break;
      case "answer":
        this.addAnswer(block.when, this.prose(block.spans));
        break;
      case "guess":
        this.guess = new Guess(this.prose(block.spans).element, block.options);
        this.conditions.push(...block.options.map((option) => option.when));
        this.guess.element.addEventListener("click", () => this.unpressed && this.needs.reveal(this.unpressed));
        parent.append(this.guess.element);
        break;
      case "note": {
        const { element } = this.prose(block.spans);
        element.className = `tour-note tour-${block.name}`;
        element.prepend(h("strong", {}, t(`tour.note.${block.name}`)), " ");
        parent.append(element);
        break;
      }
      case "text":
        parent.append(this.prose(block.spans).element);
    }
  }

  private prose(spans: Span[]): Prose {
    const prose = new Prose(spans);
    this.paragraphs.push(prose);
    return prose;
  }

  private addAnswer(when: string, prose: Prose): void {
    if (this.answers.length === 0) this.element.append(this.result, this.afterwards);
    prose.element.hidden = true;
    this.result.append(prose.element);
    this.answers.push({ when, prose });
    this.conditions.push(when);
  }

  private addButton(parent: HTMLElement, label: string, orders: Order[]): void {
    const press = (): void => {
      this.unpressed = undefined;
      this.needs.run(this.offScene.hidden ? orders : [...this.page.scene, ...orders]);
      const chart = this.element.querySelector<HTMLElement>(".tour-chart");
      if (chart) this.needs.reveal(chart);
    };
    const element = button(label, press, this.unpressed ? "button" : "button primary");
    this.unpressed ??= element;
    if (!parent.lastElementChild?.matches(".tour-buttons")) parent.append(h("div", { class: "row tour-buttons" }));
    parent.lastElementChild?.append(element);
  }
}
