import { refreshing } from "../controls/refresh.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import type { Leave, Work } from "../stage/protocol.ts";
import type { Chapter } from "./content.ts";
import { Exhibits } from "./exhibits.ts";
import { Frame } from "./frame.ts";
import { neighbour, type Place, placeOf, settingOf } from "./place.ts";
import { listenToRemote } from "./remote.ts";
import { Visit } from "./visit.ts";

/** Keeps the page on show in step with the setting `tour`. */
export class Tour implements Mounted {
  private readonly shell: Shell;
  private readonly chapters: Chapter[];
  private readonly frame: Frame;
  private readonly exhibits: Exhibits;
  private readonly answers: Mounted;
  private open: { place: Place; visit: Visit } | undefined;
  private shown = false;
  /** The setting `tour` as last heard, and how many changes of ours are on their way. */
  private heard = "0";
  private asked = 0;

  constructor(host: HTMLElement, shell: Shell, chapters: Chapter[]) {
    this.shell = shell;
    this.chapters = chapters;
    this.exhibits = new Exhibits(shell);
    this.answers = refreshing(shell, 100, async () => this.open?.visit.consultEngine());
    this.frame = new Frame(shell, chapters, {
      goTo: (place) => this.goTo(place),
      advance: (by) => this.advance(by),
      leave: (keep) => this.leave({ keep }),
    });
    host.append(...this.frame.parts);
    shell.figure.settingsInfo.watch(({ values }) => this.hear(values.tour ?? "0"));
    shell.lifetime.addEventListener("abort", () => this.display(undefined));
    if (shell.ownsPage) listenToRemote(shell, () => this.shown && this.open !== undefined, this.advance.bind(this));
  }

  setShown(shown: boolean): void {
    this.shown = shown;
    this.exhibits.arrange(shown ? this.open?.visit.page : undefined);
    this.answers.setShown(shown);
    this.takeFocus();
  }

  /** A guest that opens by itself must not take the focus. */
  private takeFocus(): void {
    if (!this.shown || !(this.shell.ownsPage || this.shell.root.matches(":focus-within"))) return;
    this.open?.visit.text.title.focus({ preventScroll: true });
  }

  /** Follows a page that was opened from outside. Go has set its scene already, or has the reader's work there. */
  private hear(value: string): void {
    const changed = value !== this.heard;
    this.heard = value;
    if (!changed || this.asked > 0) return;
    const { page } = this.shell.figure.saved ?? {};
    const work = page?.place === value ? page : undefined;
    const visit = this.display(placeOf(value), work);
    visit?.run(work ? [] : visit.page.begin);
    this.takeFocus();
  }

  private goTo(place: Place): void {
    const visit = this.display(place);
    this.turn(this.shell.figure.act("set", { fields: [{ name: "tour", value: settingOf(place) }] }));
    visit?.setScene();
  }

  /** Waits for a change of page that is on show already. */
  private async turn(command: Promise<void>): Promise<void> {
    this.asked++;
    await command.catch((error: unknown) => this.shell.report(error));
    this.asked--;
  }

  /** Next, and a remote, first do all that leads to the page's conclusion. */
  private advance(by: 1 | -1): void {
    if (!this.open || (by > 0 && this.open.visit.advance())) return;
    const place = neighbour(this.chapters, this.open.place, by);
    if (!place && by > 0) this.leave({ finished: true });
    if (!place) return;
    this.goTo(place);
    this.open?.visit.text.title.focus({ preventScroll: true });
  }

  private async leave(how: Leave): Promise<void> {
    this.display(undefined);
    // The button that opened the tour is on show again only then.
    await this.turn(this.shell.figure.act("leave", how));
    const scope = this.shell.root.getRootNode() as ParentNode;
    const heir = scope.querySelector<HTMLElement>(".tab-tour:not(.left-out)") ?? scope.querySelector(".touch");
    heir?.focus({ preventScroll: true });
  }

  private display(place: Place | undefined, work?: Work): Visit | undefined {
    const page = place && this.chapters[place.chapter]?.pages[place.page];
    this.open?.visit.end();
    this.open = undefined;
    this.exhibits.arrange(this.shown ? page : undefined);
    if (!page) return undefined;
    const inputs = page.illustration?.inputs ?? {};
    const untouched = { place: settingOf(place), guess: 0, inputs, actionsEnded: 0, replayed: false };
    const visit = new Visit(page, work ?? untouched, this.shell, this.frame, this.exhibits);
    this.open = { place, visit };
    if (!this.shell.language.chapters[place.chapter]) visit.text.element.lang = visit.controls.element.lang = "en";
    this.frame.show(place, visit.text.element, visit.controls.element);
    return visit;
  }
}
