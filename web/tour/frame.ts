import { h, setText, setUnavailable } from "../base/dom.ts";
import { button, iconButton, select } from "../base/widgets.ts";
import type { Chapter } from "./content.ts";
import { t } from "./words.ts";

/** Both count from 0. */
export interface Place {
  chapter: number;
  page: number;
}

export interface Moves {
  goTo(place: Place): void;
  turn(by: 1 | -1): void;
  leave(): void;
}

/** What stays around the pages: the list of chapters, the way out, Back and Next. */
export class Frame {
  readonly scroller = h("div", { class: "tour-scroller", tabindex: 0, role: "group" });
  readonly parts: HTMLElement[];
  private readonly chapters: Chapter[];
  private readonly list: HTMLSelectElement;
  private readonly back: HTMLElement;
  private readonly next: HTMLElement;
  private readonly position = h("span", { class: "hint" });

  constructor(chapters: Chapter[], moves: Moves) {
    this.chapters = chapters;
    this.list = select(chapters.map(({ title }, i) => [String(i), t("tour.numbered", { number: i + 1, title })]));
    this.list.setAttribute("aria-label", t("tour.chapter"));
    this.list.addEventListener("change", () => moves.goTo({ chapter: this.list.selectedIndex, page: 0 }));
    this.back = button(t("tour.back"), () => moves.turn(-1));
    this.next = button("", () => moves.turn(1));
    this.parts = [
      h("div", { class: "tour-head" }, this.list, iconButton("close", t("tour.leave"), moves.leave)),
      this.scroller,
      h("div", { class: "tour-foot" }, this.back, this.position, this.next),
    ];
  }

  show({ chapter, page }: Place, content: HTMLElement): void {
    const pages = this.chapters[chapter]?.pages.length ?? 0;
    const afterChapter = chapter + 1 < this.chapters.length ? "tour.nextChapter" : "tour.finish";
    const position = t("tour.page", { page: page + 1, pages });
    this.list.selectedIndex = chapter;
    setText(this.position, position);
    setText(this.next, t(page + 1 < pages ? "tour.next" : afterChapter));
    setUnavailable(this.back, chapter === 0 && page === 0);
    this.scroller.setAttribute("aria-label", position);
    this.scroller.replaceChildren(content);
    this.scroller.scrollTop = 0;
  }

  /** Once a page is answered, going on is the thing to do. */
  urgeNext(urged: boolean): void {
    this.next.classList.toggle("primary", urged);
  }
}

/** The page before or after, across chapters; undefined past either end. */
export function neighbour(chapters: Chapter[], from: Place, by: 1 | -1): Place | undefined {
  const places = chapters.flatMap(({ pages }, chapter) => pages.map((_, page) => ({ chapter, page })));
  return places[places.findIndex(({ chapter, page }) => chapter === from.chapter && page === from.page) + by];
}
