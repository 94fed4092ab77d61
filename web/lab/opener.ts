import { h } from "../base/dom.ts";
import type { Shell } from "../controls/shell.ts";
import { fieldsOf, withLabFields } from "../stage/fields.ts";
import type { Replay } from "./protocol.ts";
import { textIn } from "./words.ts";

export function commandField(label: string): HTMLTextAreaElement {
  const field = h("textarea", { class: "lab-command", readonly: true, rows: 2, "aria-label": label });
  field.addEventListener("focus", () => field.select());
  return field;
}

/** Puts a trial on the stage, or says why it cannot and how else to see it. */
export class Opener {
  private readonly reason = h("p");
  private readonly command: HTMLTextAreaElement;
  readonly element: HTMLElement;
  private readonly shell: Shell;
  /** The button that opened the latest trial. */
  private origin: HTMLElement | null = null;

  constructor(shell: Shell) {
    const t = textIn(shell.language);
    this.command = commandField(t("lab.trialCommand"));
    this.element = h("div", { class: "lab-obstacle group", hidden: true }, this.reason, this.command);
    this.shell = shell;
    // A reader who comes back, which leaves the experiment unnamed, finds the place that they left.
    shell.lab.watch(({ lab }) => lab === "" && queueMicrotask(() => this.origin?.focus()));
  }

  async open(replay: Replay | null): Promise<void> {
    if (!replay) return;
    this.element.hidden = replay.stage !== null;
    if (!replay.stage) {
      this.reason.textContent = replay.obstacle;
      this.command.value = replay.command;
      this.command.focus();
      this.shell.announce(replay.obstacle);
      return;
    }
    const { figure, lab, root } = this.shell;
    const play = !replay.paused && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.origin = root.querySelector<HTMLElement>(".lab-results :focus");
    await figure.act("openTrial", { fields: fieldsOf(replay.stage), play, note: replay.note });
    lab.set(withLabFields(lab.value ?? {}, fieldsOf({ lab: null })));
    root.scrollIntoView({ block: "nearest" });
    root.querySelector<HTMLElement>(".icon-button.play")?.focus({ preventScroll: true });
  }
}
