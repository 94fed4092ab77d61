import { h } from "../base/dom.ts";
import type { Command } from "./protocol.ts";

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

/** A picture of a figure's first state, on show until the stage has drawn it. */
export class Poster {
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

  /** How long it has been on show since a time, in seconds. */
  secondsSince(time: number): number {
    return this.element.parentNode ? (performance.now() - Math.max(time, this.shownAt)) / 1000 : 0;
  }

  noteCommand({ op }: Command): void {
    if (outdating.includes(op)) this.end();
  }

  end(): void {
    this.over = true;
    this.show(null);
  }
}
