import { h, setText, setUnavailable } from "../base/dom.ts";
import { textLookup } from "../base/language.ts";
import { button, iconButton, select } from "../base/widgets.ts";
import { addToLessonButton } from "../controls/add-to-lesson.ts";
import { toggleFullscreen } from "../controls/fullscreen.ts";
import { languageMenu } from "../controls/language-menu.ts";
import type { Shell } from "../controls/shell.ts";
import exitWords from "../generated/text/history.json";
import type { Route, Stop } from "./stops.ts";
import { type Text, textIn } from "./words.ts";

export interface Moves {
  choose(entry: number): void;
  prepare(): void;
  advance(by: 1 | -1): void;
  leave(keepRun: boolean): void;
}

/** The pixels kept free around text that is scrolled into view. */
const margin = 12;

/** What stays around the pages: the list to choose from, the way out, Back and Next. */
export class Frame {
  readonly parts: HTMLElement[];
  private readonly t: Text;
  private readonly scroller = h("div", { class: "tour-scroller", tabindex: 0, role: "group" });
  private readonly dock = h("div", { class: "tour-dock" });
  private readonly list = select([]);
  private readonly exits: Exits;
  private readonly back: HTMLElement;
  private readonly next: HTMLElement;
  private readonly position = h("span", { class: "hint" });
  private readonly revealed = new WeakSet<HTMLElement>();
  private nextWhenDone = "";

  constructor(shell: Shell, moves: Moves) {
    const t = textIn(shell.language);
    this.t = t;
    this.list.addEventListener("change", () => moves.choose(this.list.selectedIndex));
    this.back = button(t("tour.back"), () => moves.advance(-1));
    this.next = button("", () => moves.advance(1), "button tour-next");
    this.exits = exits(shell, moves);
    const prepare = iconButton("reset", t("tour.prepare"), moves.prepare);
    const fullscreen = iconButton("fullscreen", shell.t("ui.fullscreen"), () => toggleFullscreen(shell));
    prepare.classList.add("tour-prepare");
    fullscreen.classList.add("tour-fullscreen");
    fullscreen.hidden = !document.fullscreenEnabled;
    // The masthead, with its menu of languages, gives way on a phone.
    const languages = shell.ownsPage ? languageMenu(shell) : null;
    this.parts = [
      h("div", { class: "tour-head" }, ...this.exits.parts, this.list, prepare, fullscreen, languages),
      this.scroller,
      this.dock,
      h("div", { class: "tour-foot" }, this.back, this.position, this.next),
    ];
  }

  show({ entries, listName, stops, end }: Route, stop: Stop, text: HTMLElement, controls: HTMLElement): void {
    const { list } = this;
    const listed = [...list.options].map((option) => option.textContent);
    if (listed.join("\n") !== entries.join("\n")) {
      list.replaceChildren(...entries.map((entry, i) => h("option", { value: String(i) }, entry)));
    }
    list.ariaLabel = listName;
    list.selectedIndex = stop.entry;
    this.exits.word(stop.written !== undefined);
    this.nextWhenDone = stop.next;
    this.urgeNext(false);
    setText(this.position, stop.position);
    setUnavailable(this.back, stop === stops[0]);
    setUnavailable(this.next, stop === stops.at(-1) && end === "stay" && stop.page.items.length === 0);
    this.scroller.setAttribute("aria-label", stop.position);
    this.scroller.replaceChildren(text);
    this.scroller.scrollTop = 0;
    this.dock.replaceChildren(controls);
  }

  /** Once a page is done, going on is the thing to do. */
  urgeNext(done: boolean): void {
    this.next.classList.toggle("primary", done && this.next.ariaDisabled !== "true");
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

interface Exits {
  parts: HTMLElement[];
  word(inLesson: boolean): void;
}

/** The two ways out, and the button that unfolds them on a phone. */
function exits(shell: Shell, moves: Moves): Exits {
  const [t, ofHistory] = [textIn(shell.language), textLookup(exitWords, shell.language)];
  const setUnfolded = (unfolded: boolean): void => opener.setAttribute("aria-expanded", String(unfolded));
  const opener = iconButton("close", t("tour.leave"), () =>
    setUnfolded(opener.getAttribute("aria-expanded") === "false"),
  );
  opener.classList.add("tour-leave");
  setUnfolded(false);
  const exit = (keepRun: boolean, className: string): HTMLElement => {
    const leave = (): void => {
      setUnfolded(false);
      moves.leave(keepRun);
    };
    return button("", leave, className);
  };
  const [back, keep] = [exit(false, "button"), exit(true, "quiet-button")];
  const add = addToLessonButton(shell);
  add.addEventListener("click", () => setUnfolded(false));
  return {
    parts: [opener, h("div", { class: "tour-exits" }, back, keep, add)],
    // A student who came for the lesson has no run of her own to go back to.
    word(inLesson: boolean): void {
      opener.title = opener.ariaLabel = t(inLesson ? "tour.leaveLesson" : "tour.leave");
      setText(back, inLesson ? t("tour.leaveLesson") : ofHistory("history.backToRun"));
      setText(keep, inLesson ? t("tour.leaveWithRun") : ofHistory("history.keepRun"));
    },
  };
}

function bottomOf(block: HTMLElement): number {
  return block.offsetTop + block.offsetHeight;
}
