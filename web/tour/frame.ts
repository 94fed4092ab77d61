import { h, setText, setUnavailable } from "../base/dom.ts";
import { textLookup } from "../base/language.ts";
import { button, iconButton, select } from "../base/widgets.ts";
import { languageMenu } from "../controls/language-menu.ts";
import type { Shell } from "../controls/shell.ts";
import exitWords from "../generated/text/history.json";
import type { Chapter } from "./content.ts";
import type { Place } from "./place.ts";
import { type Text, textIn } from "./words.ts";

export interface Moves {
  goTo(place: Place): void;
  advance(by: 1 | -1): void;
  leave(keepRun: boolean): void;
}

/** The pixels kept free around text that is scrolled into view. */
const margin = 12;

/** What stays around the pages: the list of chapters, the way out, Back and Next. */
export class Frame {
  readonly parts: HTMLElement[];
  private readonly t: Text;
  private readonly scroller = h("div", { class: "tour-scroller", tabindex: 0, role: "group" });
  private readonly dock = h("div", { class: "tour-dock" });
  private readonly chapters: Chapter[];
  private readonly list: HTMLSelectElement;
  private readonly back: HTMLElement;
  private readonly next: HTMLElement;
  private readonly position = h("span", { class: "hint" });
  private readonly revealed = new WeakSet<HTMLElement>();
  private readonly backToRun: string;
  private nextWhenDone = "";

  constructor(shell: Shell, chapters: Chapter[], moves: Moves) {
    const t = textIn(shell.language);
    this.t = t;
    this.backToRun = textLookup(exitWords, shell.language)("history.backToRun");
    this.chapters = chapters;
    this.list = select(chapters.map(({ title }, i) => [String(i), t("tour.numbered", { number: i + 1, title })]));
    this.list.setAttribute("aria-label", t("tour.chapter"));
    this.list.addEventListener("change", () => moves.goTo({ chapter: this.list.selectedIndex, page: 0 }));
    this.back = button(t("tour.back"), () => moves.advance(-1));
    this.next = button("", () => moves.advance(1), "button tour-next");
    this.parts = [
      // The masthead, with its menu of languages, gives way on a phone.
      h("div", { class: "tour-head" }, ...exits(shell, moves), this.list, shell.ownsPage ? languageMenu(shell) : null),
      this.scroller,
      this.dock,
      h("div", { class: "tour-foot" }, this.back, this.position, this.next),
    ];
  }

  show({ chapter, page }: Place, text: HTMLElement, controls: HTMLElement): void {
    const pages = this.chapters[chapter]?.pages.length ?? 0;
    const afterChapter = chapter + 1 < this.chapters.length ? this.t("tour.nextChapter") : this.backToRun;
    const position = this.t("tour.page", { page: page + 1, pages });
    this.list.selectedIndex = chapter;
    this.nextWhenDone = page + 1 < pages ? this.t("tour.next") : afterChapter;
    this.urgeNext(false);
    setText(this.position, position);
    setUnavailable(this.back, chapter === 0 && page === 0);
    this.scroller.setAttribute("aria-label", position);
    this.scroller.replaceChildren(text);
    this.scroller.scrollTop = 0;
    this.dock.replaceChildren(controls);
  }

  /** Once a page is done, going on is the thing to do. */
  urgeNext(done: boolean): void {
    this.next.classList.toggle("primary", done);
    setText(this.next, done ? this.nextWhenDone : this.t("tour.next"));
  }

  /**
   * Scrolls as many of the blocks into view as fit, the first one first.
   * Only the tour's own text scrolls, and never the page around it, which would move the picture.
   */
  reveal(blocks: HTMLElement[]): void {
    const [first, last] = [blocks[0], blocks.at(-1)];
    if (!first || !last) return;
    const { scroller } = this;
    const lowestFit = bottomOf(last) + margin - scroller.clientHeight;
    scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, lowestFit), first.offsetTop - margin);
  }

  /** Scrolls on towards the end of the blocks, if that is still below the view. Returns whether it was. */
  revealUnseen(blocks: HTMLElement[]): boolean {
    const { scroller } = this;
    const isBelow = (block: HTMLElement): boolean => bottomOf(block) > scroller.scrollTop + scroller.clientHeight + 2;
    const unseen = blocks.find((block) => isBelow(block) && !this.revealed.has(block));
    if (!unseen) return false;
    const before = scroller.scrollTop;
    this.reveal([unseen]);
    // It is taller than the view.
    if (scroller.scrollTop <= before + 1) scroller.scrollTop = before + 0.8 * scroller.clientHeight;
    if (!isBelow(unseen)) this.revealed.add(unseen);
    return scroller.scrollTop > before;
  }
}

/** The two ways out, and the button that unfolds them on a phone. */
function exits(shell: Shell, moves: Moves): HTMLElement[] {
  const t = textLookup(exitWords, shell.language);
  const setUnfolded = (unfolded: boolean): void => opener.setAttribute("aria-expanded", String(unfolded));
  const opener = iconButton("close", textIn(shell.language)("tour.leave"), () =>
    setUnfolded(opener.getAttribute("aria-expanded") === "false"),
  );
  opener.classList.add("tour-leave");
  setUnfolded(false);
  const exit = (label: string, keepRun: boolean, className: string): HTMLElement => {
    const leave = (): void => {
      setUnfolded(false);
      moves.leave(keepRun);
    };
    return button(label, leave, className);
  };
  const back = exit(t("history.backToRun"), false, "button");
  return [opener, h("div", { class: "tour-exits" }, back, exit(t("history.keepRun"), true, "quiet-button"))];
}

function bottomOf(block: HTMLElement): number {
  return block.offsetTop + block.offsetHeight;
}
