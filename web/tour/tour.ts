import { refreshing } from "../controls/refresh.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { withLabFields } from "../stage/fields.ts";
import type { Leave, SettingsInfo, Work } from "../stage/protocol.ts";
import type { Chapter } from "./content.ts";
import { Exhibits } from "./exhibits.ts";
import { Frame } from "./frame.ts";
import { listenToRemote } from "./remote.ts";
import { lessonRoute, type Route, type Stop, tourRoute, valueOn } from "./stops.ts";
import { Visit } from "./visit.ts";

/** The player. It keeps the page on show in step with the settings `tour`, `lesson` and `lesson-page`. */
export class Tour implements Mounted {
  private readonly shell: Shell;
  private readonly chapters: Chapter[];
  private readonly tour: Route;
  private readonly frame: Frame;
  private readonly exhibits: Exhibits;
  private readonly answers: Mounted;
  private open: { route: Route; stop: Stop; visit: Visit; played: boolean } | undefined;
  private shown = false;
  /** The lesson and the page as last heard, and how many changes of ours are on their way. */
  private heard = { lesson: "", page: "0" };
  private asked = 0;

  constructor(host: HTMLElement, shell: Shell, chapters: Chapter[]) {
    this.shell = shell;
    this.chapters = chapters;
    this.tour = tourRoute(shell, chapters);
    this.exhibits = new Exhibits(shell);
    this.answers = refreshing(shell, 100, async () => this.open?.visit.consultEngine());
    const prepare = (): Promise<void> => this.prepare().catch((error: unknown) => shell.report(error));
    this.frame = new Frame(shell, {
      choose: (chosen) => this.goTo(this.open?.route.stops.find(({ entry }) => entry === chosen)),
      advance: (by) => this.advance(by, false),
      prepare,
      leave: (keep) => this.leave({ keep }),
    });
    host.append(...this.frame.parts);
    shell.figure.settingsInfo.watch((settings) => this.hear(settings));
    shell.lifetime.addEventListener("abort", () => this.close());
    listenToRemote(shell, {
      // An embedded tour leaves the remote to its host.
      isOn: () => this.shown && this.open !== undefined && (shell.ownsPage || this.open.stop.written !== undefined),
      advance: (by) => this.advance(by, true),
      prepare,
    });
  }

  setShown(shown: boolean): void {
    this.shown = shown;
    this.exhibits.arrange(shown ? this.open?.visit.page : undefined);
    this.answers.setShown(shown);
    this.takeFocus();
  }

  /** A guest that opens by itself must not take the focus, and nor must a preview from the author who types. */
  private takeFocus(): void {
    const { root, ownsPage } = this.shell;
    if (!this.shown || !(ownsPage || root.matches(":focus-within"))) return;
    if (root.querySelector(":is(textarea, select, input[type=text]):focus")) return;
    this.open?.visit.text.title.focus({ preventScroll: true });
  }

  /** Follows a page that was opened from outside. Go has set its scene already, or has the reader's work there. */
  private async hear({ values, unreadLesson }: SettingsInfo): Promise<void> {
    const { lesson = "", tour = "0" } = values;
    const heard = { lesson, page: lesson ? (values["lesson-page"] ?? "") : tour };
    if (unreadLesson || (heard.lesson === this.heard.lesson && heard.page === this.heard.page)) return;
    this.heard = heard;
    if (this.asked > 0) return;
    const route = lesson ? await this.routeOf(lesson) : this.tour;
    if (this.heard !== heard || this.shell.lifetime.aborted) return;
    const stop = route?.stops.find(({ value }) => value === heard.page);
    if (!route || !stop) return this.closeWithLab();
    const { page } = this.shell.figure.saved ?? {};
    const work = page?.place === tour ? page : undefined;
    const visit = this.display(route, stop, work);
    visit.run(work ? [] : visit.page.begin);
    this.takeFocus();
  }

  private async routeOf(setting: string): Promise<Route | undefined> {
    // The stage says why a lesson cannot be read.
    const lesson = await this.shell.lessons.read(setting).catch(() => undefined);
    return lesson && lessonRoute(this.shell, lesson, setting.trim() === "intro", this.chapters);
  }

  private goTo(stop: Stop | undefined): void {
    if (!stop || !this.open) return;
    const { route } = this.open;
    const command = (): Promise<void> =>
      this.shell.figure.act("set", { fields: [{ name: route.setting, value: stop.value }] });
    if (stop.written) {
      command().catch((error: unknown) => this.shell.report(error));
      return;
    }
    const visit = this.display(route, stop);
    this.turn(command());
    visit.setScene();
  }

  /** Waits for a change of page that is on show already. */
  private async turn(command: Promise<void>): Promise<void> {
    this.asked++;
    await command.catch((error: unknown) => this.shell.report(error));
    this.asked--;
  }

  /** Next, and a remote, first do all that leads to the page's conclusion. Returns false past either end. */
  private advance(by: 1 | -1, byRemote: boolean): boolean {
    if (!this.open) return false;
    const { route, stop } = this.open;
    if (by > 0 && this.advanceOnPage(byRemote)) return true;
    const next = route.stops[route.stops.indexOf(stop) + by];
    if (next) {
      this.goTo(next);
      this.open.visit.text.title.focus({ preventScroll: true });
    } else if (by > 0 && route.end === "leave") {
      this.leave({ finished: true });
    } else if (by > 0 && route.end === "tour" && !byRemote) {
      this.shell.figure.act("enterTour").catch((error: unknown) => this.shell.report(error));
    }
    return next !== undefined;
  }

  private advanceOnPage(byRemote: boolean): boolean {
    if (!this.open) return false;
    const { stop, visit, played } = this.open;
    if (!stop.written || stop.page.id) return visit.advance(byRemote);
    const state = this.shell.figure.runInfo.value?.state;
    const untouched = !played && !state?.playing && state?.t === stop.written.step;
    if (!byRemote || !stop.written.plays || !untouched) return this.frame.revealUnseen(visit.text.blocks);
    this.open.played = true;
    visit.run([{ op: "play" }]);
    return true;
  }

  /** Returns to the page as it was prepared. */
  private async prepare(): Promise<void> {
    const { open } = this;
    if (!open?.stop.written) return open?.visit.setScene();
    open.visit.end();
    await this.shell.figure.act("preparePage");
    if (this.open !== open) return;
    const visit = this.display(open.route, open.stop);
    visit.run(visit.page.begin);
    this.takeFocus();
  }

  private async leave(how: Leave): Promise<void> {
    const doors = this.open?.stop.written ? [".tab-intro"] : [".tab-tour", ".door-explore .opener"];
    this.closeWithLab();
    // The button that opened it is on show again only then.
    await this.turn(this.shell.figure.act("leave", how));
    const scope = this.shell.root.getRootNode() as ParentNode;
    const heirs = [...doors, ".touch"].map((selector) => scope.querySelector<HTMLElement>(selector));
    heirs.find((heir) => heir?.offsetParent)?.focus({ preventScroll: true });
  }

  private close(): void {
    this.open?.visit.end();
    this.open = undefined;
    this.exhibits.arrange(undefined);
  }

  /** An experiment that a lesson has opened goes with it. */
  private closeWithLab(): void {
    if (this.open?.stop.written?.lab.length) this.shell.lab.set({});
    this.close();
  }

  private display(route: Route, stop: Stop, work?: Work): Visit {
    const { page, written } = stop;
    const keepsLab = written?.inherited && written.lab.length > 0 && "lab" in (this.shell.lab.value ?? {});
    this.open?.visit.end();
    if (written && !keepsLab) this.shell.lab.set(withLabFields({}, written.lab));
    this.exhibits.arrange(this.shown ? page : undefined);
    const place = written ? (valueOn(written, "tour") ?? "0") : stop.value;
    const untouched = { place, guess: 0, inputs: page.illustration?.inputs ?? {}, actionsEnded: 0, replayed: false };
    const visit = new Visit(page, work ?? untouched, this.shell, this.frame, this.exhibits);
    this.open = { route, stop, visit, played: false };
    if (stop.inEnglish) visit.text.element.lang = visit.controls.element.lang = "en";
    this.frame.show(route, stop, visit.text.element, visit.controls.element);
    return visit;
  }
}
