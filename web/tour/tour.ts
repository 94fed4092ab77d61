import { refreshing } from "../controls/refresh.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { Charts } from "./charts.ts";
import type { Chapter, Order, Page } from "./content.ts";
import { Director } from "./director.ts";
import { Frame, neighbour, type Place } from "./frame.ts";
import { spoken } from "./prose.ts";
import { listenToRemote } from "./remote.ts";
import { Sheet } from "./sheet.ts";
import { bringStageIntoSight, scrollWithin } from "./sight.ts";

/** Keeps the page on show in step with the setting `tour` and with the engine. */
export class Tour implements Mounted {
  private readonly host: HTMLElement;
  private readonly shell: Shell;
  private readonly chapters: Chapter[];
  private readonly frame: Frame;
  private readonly charts: Charts;
  private readonly director: Director;
  private readonly answers: Mounted;
  private open: { place: Place; page: Page; sheet: Sheet } | undefined;
  private shown = false;
  /** The setting `tour` as last heard, and how many changes of ours are on their way. */
  private heard = 0;
  private asked = 0;

  constructor(host: HTMLElement, shell: Shell, chapters: Chapter[]) {
    this.host = host;
    this.shell = shell;
    this.chapters = chapters;
    this.charts = new Charts(shell);
    const answers = refreshing(shell, 100, () => this.consultEngine());
    this.answers = answers;
    this.director = new Director(shell, answers.refresh);
    this.frame = new Frame(chapters, {
      goTo: (place) => this.goTo(place),
      turn: (by) => this.turn(by),
      leave: () => this.leave(),
    });
    host.append(...this.frame.parts);
    shell.figure.settingsInfo.watch(({ values }) => this.hear(Number(values.tour)));
    if (shell.ownsPage) listenToRemote(shell, () => this.shown && this.open !== undefined, this.advance.bind(this));
  }

  setShown(shown: boolean): void {
    this.shown = shown;
    this.charts.setShown(shown);
    this.answers.setShown(shown);
    this.drawAttention();
  }

  /** A guest that opens by itself must take neither the focus nor the scroll position. */
  private drawAttention(): void {
    if (!this.shown || !(this.shell.ownsPage || this.shell.root.matches(":focus-within"))) return;
    this.open?.sheet.title.focus({ preventScroll: true });
    bringStageIntoSight(this.shell.root, this.host);
  }

  /** Follows a chapter that was opened from outside. Go has set its scene already. */
  private hear(number: number): void {
    const changed = number !== this.heard;
    this.heard = number;
    if (!changed || this.asked > 0) return;
    this.director.stop();
    const page = this.display({ chapter: number - 1, page: 0 });
    if (!page) return;
    this.director.run(page.begin);
    this.drawAttention();
  }

  private goTo(place: Place): void {
    const page = this.display(place);
    if (!page) return;
    this.setChapter(place.chapter + 1);
    this.run([...page.scene, ...page.begin]);
  }

  private setChapter(number: number): void {
    this.asked++;
    this.shell.figure
      .act("set", { fields: [{ name: "tour", value: String(number) }] })
      .catch((error: unknown) => this.shell.report(error))
      .finally(() => this.asked--);
  }

  private turn(by: 1 | -1): void {
    const place = this.open && neighbour(this.chapters, this.open.place, by);
    if (!place && by > 0) this.leave();
    if (!place) return;
    this.goTo(place);
    this.open?.sheet.title.focus({ preventScroll: true });
  }

  /** A remote has one button for all that comes next. */
  private advance(by: 1 | -1): void {
    if (by < 0 || !this.open?.sheet.pressFirst()) this.turn(by);
  }

  private leave(): void {
    this.director.stop();
    this.open = undefined;
    this.setChapter(0);
    const scope = this.shell.root.getRootNode() as ParentNode;
    const heir = scope.querySelector<HTMLElement>(".tab-tour:not(.left-out)") ?? scope.querySelector(".touch");
    heir?.focus({ preventScroll: true });
  }

  private display(place: Place): Page | undefined {
    const page = this.chapters[place.chapter]?.pages[place.page];
    this.open = undefined;
    if (!page) return undefined;
    const sheet = new Sheet(page, {
      run: (orders) => this.run(orders),
      reveal: (element) => scrollWithin(this.frame.scroller, element, element),
      chart: (name) => this.charts.lend(name),
    });
    this.open = { place, page, sheet };
    this.frame.show(place, sheet.element);
    this.frame.urgeNext(false);
    this.charts.setShown(this.shown);
    return page;
  }

  private async run(orders: Order[]): Promise<void> {
    bringStageIntoSight(this.shell.root, this.host);
    await this.director.run(orders);
    // The new scene may have more rows.
    if (this.shown) bringStageIntoSight(this.shell.root, this.host);
  }

  private async consultEngine(): Promise<void> {
    const { open, shell } = this;
    if (!open || this.director.busy) return;
    const evidence = await shell.figure.ask("evidence", { fields: open.page.relies, args: open.sheet.conditions });
    if (open !== this.open || this.director.busy) return;
    const news = open.sheet.show(evidence);
    this.frame.urgeNext(!open.sheet.result.hidden);
    const [first, last] = [news[0], news.at(-1)];
    if (!first || !last) return;
    scrollWithin(this.frame.scroller, first, last);
    shell.announce(news.map(spoken).join(" "));
  }
}
