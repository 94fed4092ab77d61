import { h } from "../base/dom.ts";
import type { Figure } from "../stage/figure.ts";
import type { RunInfo } from "../stage/protocol.ts";

/** A playing run is described this often; any more would drown out the page. */
const playingMilliseconds = 15_000;
const settleMilliseconds = 350;

/** Tells a screen reader what happens, without a flood. */
export class Narrator {
  readonly element = h("div", { class: "unseen", role: "status" });
  private readonly figure: Figure;
  private readonly ownsPage: boolean;
  private timer = 0;
  private told: string | undefined;
  private toldAt = performance.now();

  constructor(figure: Figure, ownsPage: boolean) {
    this.figure = figure;
    this.ownsPage = ownsPage;
    figure.runInfo.watch((info) => this.narrate(info), { lasting: true });
  }

  /** Of several things said in quick succession, only the last is spoken. */
  say(text: string): void {
    clearTimeout(this.timer);
    this.toldAt = performance.now();
    this.timer = window.setTimeout(() => {
      this.element.textContent = text;
    }, settleMilliseconds);
  }

  private narrate({ spoken, announcement: text }: RunInfo): void {
    // A figure that plays by itself keeps quiet unless the reader is in it.
    const attended = document.hasFocus() && this.element.parentElement?.matches(":focus-within");
    if (this.figure.playing) {
      this.told = "";
      if (attended && performance.now() - this.toldAt > playingMilliseconds) this.say(spoken);
      return;
    }
    if (this.told !== undefined && text !== this.told && (attended || this.ownsPage)) this.say(text);
    this.told = text;
  }
}
