import { h, hasFocus, setText } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import type { Progress } from "./protocol.ts";
import type { Text } from "./words.ts";

export type State = "running" | "finished" | "cancelled";

/** The line that says how far an experiment is. */
export class Status {
  readonly element: HTMLElement;
  private readonly t: Text;
  private readonly bar: HTMLProgressElement;
  private readonly words = h("span", { class: "hint", tabindex: -1 });
  private readonly cancel: HTMLButtonElement;

  constructor(t: Text, onCancel: () => void) {
    this.t = t;
    this.bar = h("progress", { max: 1, value: 0, "aria-label": t("lab.progressLabel") });
    this.cancel = button(t("lab.cancel"), onCancel, "link");
    this.element = h("div", { class: "lab-status" }, this.bar, this.cancel, this.words);
    this.say("");
  }

  /** Returns the words shown. */
  show(state: State, { share, done, left, elapsed }: Progress): string {
    const words = state === "running" && !left ? done : this.t(`lab.${state}`, { done, left, elapsed });
    this.bar.value = share;
    this.say(words, state);
    return words;
  }

  say(words: string, state: State | "idle" = "idle"): void {
    const running = state === "running";
    if (!running && hasFocus(this.cancel)) this.words.focus();
    this.bar.hidden = this.cancel.hidden = !running;
    this.element.dataset.state = state;
    setText(this.words, words);
  }
}
