import { h } from "../base/dom.ts";
import type { Command, Previewed } from "./protocol.ts";

/** The commands after which a figure no longer opens with the picture of its first settings. */
const outdating: Command["op"][] = [
  "set",
  "attributes",
  "file",
  "step",
  "back",
  "seek",
  "balance",
  "nextPhase",
  "nextTouch",
  "enterTour",
  "lesson",
  "openTrial",
];

/** The first steps of a run, which a poster may play. */
export interface PosterSteps {
  /** Lets the step on show end, and begins no other. */
  stop(): void;
  /** Holds all where it is, and tells how far it has come; undefined before the first step. */
  freeze(): Previewed | undefined;
}

/** A picture of a figure's first state, on show until the stage has drawn it. */
export class Poster {
  steps: PosterSteps | undefined;
  private readonly element = h("div", { class: "poster" });
  private readonly parent: HTMLElement;
  private shownAt = 0;
  private over = false;

  constructor(parent: HTMLElement) {
    this.parent = parent;
  }

  /** False for good once the stage has drawn, or has been asked for another state. */
  get wanted(): boolean {
    return !this.over;
  }

  /** Replaces the picture; null takes it away. */
  show(picture: Node | null): void {
    if (!picture || this.over) {
      this.element.remove();
      return;
    }
    this.element.replaceChildren(picture);
    if (this.element.parentNode) return;
    this.parent.append(this.element);
    this.shownAt = performance.now();
  }

  /** Tells a stage where to go on. Of a first state, only the time on show since `usedAt` counts. */
  handOver(usedAt: number): Previewed {
    const seconds = this.element.parentNode ? (performance.now() - Math.max(usedAt, this.shownAt)) / 1000 : 0;
    return this.steps?.freeze() ?? { steps: 0, seconds };
  }

  noteCommand({ op }: Command): void {
    // The command is meant for the step that is on show now.
    if (op !== "settle") this.steps?.stop();
    if (outdating.includes(op)) this.end();
  }

  end(): void {
    this.over = true;
    this.steps?.stop();
    this.show(null);
  }
}
