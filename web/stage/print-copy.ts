import { paced } from "../base/dom.ts";
import type { Loader } from "../loader/loader.ts";
import { type Ask, type HiddenWork, runHidden } from "./hidden-stage.ts";
import type { Lifecycle } from "./lifecycle.ts";
import type { Command, Printout } from "./protocol.ts";
import type { Stage } from "./stage.ts";

/** How often a stage that cannot answer at once is asked ahead of time. */
const refreshMilliseconds = 1000;

/** In CSS pixels. The widest is about a sheet's text; on less than the narrowest, modes would stack. */
const [narrowest, widest] = [540, 760];
/** Height to width: as on the screen for an element, and more for a page of its own. */
const [elementShape, pageShape] = [0.4, 0.55];

/**
 * What a figure prints. A browser does not wait for a page before it prints, so the copy
 * must be at hand: from a stage that answers at once, or else made ahead of time.
 */
export class PrintCopy implements HiddenWork {
  /** Whether the figure has the whole window. */
  fillsPage = false;

  private readonly loader: Loader;
  private readonly lifecycle: Lifecycle;
  private readonly openCommand: () => Command<"open">;
  private copy: Printout | undefined;
  /** Counts the figure's changes; the copy is current while `copied` equals it. */
  private changes = 0;
  private copied = -1;

  constructor(loader: Loader, lifecycle: Lifecycle, openCommand: () => Command<"open">) {
    this.loader = loader;
    this.lifecycle = lifecycle;
    this.openCommand = openCommand;
  }

  /** The best copy to be had without waiting. */
  now(): Printout | undefined {
    const stage = this.lifecycle.openStage;
    if (stage) this.takeFrom(stage);
    stage?.flushNow();
    return this.copy;
  }

  /** Notes that the run has moved on. */
  stateChanged(): void {
    this.changes++;
    if (this.lifecycle.openStage?.sameOrigin === false) this.refresh();
  }

  /** Notes that the settings may have changed without a stage. A copy of other settings must not print. */
  settingsChanged(): void {
    this.changes++;
    this.copy = undefined;
    this.prepare();
  }

  /** Has the hidden stage draw the copy, unless the figure can. */
  prepare(): void {
    if (this.needed()) runHidden(this.loader, this);
  }

  takeFrom(stage: Stage): void {
    stage.peek(this.question(), (copy) => this.keep(copy, this.changes));
  }

  needed(): boolean {
    return this.copied !== this.changes && this.lifecycle.resting;
  }

  async run(ask: Ask): Promise<void> {
    const changes = this.changes;
    await ask({ ...this.openCommand(), appearance: { dark: false, still: false, visible: false } });
    const copy = await ask(this.question());
    if (changes === this.changes) this.keep(copy, changes);
  }

  private readonly refresh = paced(async () => {
    if (this.lifecycle.openStage) this.takeFrom(this.lifecycle.openStage);
  }, refreshMilliseconds);

  private keep(copy: unknown, changes: number): void {
    this.copy = copy as Printout;
    this.copied = changes;
  }

  private question(): Command {
    const width = Math.min(Math.max(this.lifecycle.element.offsetWidth || widest, narrowest), widest);
    const height = Math.round(width * (this.fillsPage ? pageShape : elementShape));
    // Paper has finer pixels than a screen, and edges are snapped to them.
    return { op: "printout", viewport: { width, height, density: 2, dark: false } };
  }
}
