import { h, setText } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import type { Evidence } from "../stage/protocol.ts";
import type { Block, Page } from "./content.ts";
import type { Verdict } from "./guess.ts";
import { nodesOf } from "./markup.ts";
import type { Text } from "./words.ts";

/** The part of a page that is read. It shows an answer only while the engine bears it out. */
export class PageText {
  readonly title: HTMLElement;
  readonly element: HTMLElement;
  readonly answers: { element: HTMLElement; when: string }[] = [];

  private readonly t: Text;
  private readonly guess = h("span", {});
  private readonly verdictWords = h("p", { class: "tour-verdict" });
  /** It repeats the question and the guess, which have left the controls by then. */
  private readonly verdict: HTMLElement;
  private readonly offScene: HTMLElement;
  /** A conclusion, and all that follows it or an answer, would give the outcome away. */
  private readonly afterwards: HTMLElement[] = [];

  constructor(t: Text, page: Page, setScene: () => void) {
    this.t = t;
    this.title = h("h2", { tabindex: -1 }, page.title);
    const asked = page.blocks.find(({ kind }) => kind === "guess");
    const question = h("div", { class: "tour-prose" }, ...nodesOf(asked?.content ?? []));
    question.querySelector("p:last-child")?.append(" ", h("strong", {}, t("tour.guessed"), " ", this.guess));
    this.verdict = h("div", { class: "tour-judged", hidden: true }, question, this.verdictWords);
    const again = button(t("tour.setScene"), () => {
      setScene();
      this.title.focus({ preventScroll: true });
    });
    this.offScene = h("div", { class: "tour-off", hidden: true }, h("p", {}, t("tour.offScene")), again);
    this.element = h("div", { class: "tour-page" }, this.title, this.offScene);
    for (const block of page.blocks) this.add(block, page);
    if (!this.verdict.parentElement) this.element.append(this.verdict);
  }

  /** What the reader should have seen before the page is turned. */
  get blocks(): HTMLElement[] {
    return [...this.element.querySelectorAll<HTMLElement>(":scope > :not([hidden], details)")];
  }

  /** Returns what has newly appeared, in order. */
  show({ onScene, answers, done }: Evidence, verdict: Verdict | undefined): HTMLElement[] {
    const blocks = [...this.element.children] as HTMLElement[];
    const wasHidden = blocks.filter((block) => block.hidden);
    this.offScene.hidden = onScene;
    setText(this.guess, verdict?.guess ?? "");
    setText(this.verdictWords, verdict?.words ?? "");
    this.verdict.hidden = !verdict;
    for (const [i, { element }] of this.answers.entries()) element.hidden = !answers[i];
    for (const block of this.afterwards) block.hidden = !done;
    return wasHidden.filter((block) => !block.hidden);
  }

  private add(block: Block, page: Page): void {
    const element = elementOf(this.t, block);
    if (!element) return;
    if (["answer", "conclusion"].includes(block.kind) && !this.verdict.parentElement) this.element.append(this.verdict);
    element.hidden = this.verdict.parentElement !== null;
    const item = page.items.find(({ kind, id }) => kind === block.kind && id === block.id);
    if (item?.kind === "answer") this.answers.push({ element, when: item.when });
    else if (element.hidden) this.afterwards.push(element);
    this.element.append(element);
  }
}

/** Returns undefined for the blocks that belong to the page's controls. */
function elementOf(t: Text, { kind, id, summary, content }: Block): HTMLElement | undefined {
  const label = (name: "proved" | "observed" | "reading"): HTMLElement =>
    h("p", { class: `tour-label tour-${name}` }, t(`tour.label.${name}`));
  const prose = (className: string, first?: HTMLElement): HTMLElement =>
    h("div", { class: `tour-prose ${className}` }, first ?? null, ...nodesOf(content));
  switch (kind) {
    case "text":
      return prose("tour-text");
    case "answer":
      return prose("tour-answer");
    case "conclusion":
      return prose("tour-conclusion", id === "proved" || id === "observed" ? label(id) : undefined);
    case "proved":
    case "observed":
    case "reading":
      return prose("tour-note", label(kind));
    case "teachers": {
      const heading = h("summary", {}, h("strong", {}, t("tour.teachers")), " ", ...nodesOf(summary));
      return h("details", { class: "tour-teachers" }, heading, prose("tour-text"));
    }
    default:
      return undefined;
  }
}
