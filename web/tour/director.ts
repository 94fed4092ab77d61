import { newSeed } from "../controls/commands.ts";
import type { Shell } from "../controls/shell.ts";
import { params } from "../stage/fields.ts";
import type { Command, Inputs } from "./content.ts";

/** The inputs of a page's illustration. `change` resolves once the illustration shows them. */
export interface InputOwner {
  readonly inputs: Inputs;
  change(inputs: Inputs): Promise<void>;
}

/** These take time, or end at a step that is not known beforehand. The rest can be sent together. */
const awaited = ["play", "nextTouch", "nextPhase", "lab", "input", "sweep", "wait"];

/** Carries out one list of a page's commands, in order. */
export class Director {
  /** Resolves when the commands have ended or were stopped. */
  readonly ended: Promise<void>;
  /** While commands are on their way, the stage may be between two scenes. */
  sending = false;
  /** True during a wait, which gives a step the time to be seen. */
  waiting = false;

  private readonly shell: Shell;
  private readonly owner: InputOwner;
  private stopped = false;
  private playing = false;
  private hurried = false;
  /** The speed to return to after a play that was hurried. */
  private ownSpeed: string | undefined;

  constructor(shell: Shell, owner: InputOwner, commands: Command[]) {
    this.shell = shell;
    this.owner = owner;
    this.ended = this.carryOutAll(commands).catch((error: unknown) => {
      this.sending = false;
      if (!this.stopped) shell.report(error);
    });
  }

  /** Goes to the end without the time that playing, sweeps and waits take. */
  hurry(): void {
    this.hurried = true;
    if (!this.playing || this.ownSpeed) return;
    this.ownSpeed = this.shell.setting("speed");
    this.setSpeed(String(params.speed.max));
  }

  stop(): void {
    this.stopped = true;
    this.restoreSpeed();
  }

  private async carryOutAll(commands: Command[]): Promise<void> {
    // Sent together, no other command can land in the middle of a scene.
    const sent: Promise<void>[] = [];
    const arrived = async (): Promise<void> => {
      await Promise.all(sent);
      this.sending = false;
    };
    for (const command of commands) {
      if (awaited.includes(command.op)) {
        await arrived();
        if (!this.stopped) await this.carryOut(command);
      } else {
        this.sending = true;
        sent.push(this.carryOut(command));
      }
      if (this.stopped) break;
    }
    await arrived();
  }

  private async carryOut(command: Command): Promise<void> {
    const { figure, api, root } = this.shell;
    switch (command.op) {
      case "newSeed":
        return newSeed(this.shell);
      case "lab":
        await api.set({ lab: "" });
        // The lab hides the button that had the focus.
        return root.querySelector<HTMLElement>(".lab button")?.focus();
      case "input":
        return this.owner.change(command.inputs ?? {});
      case "sweep":
        return this.sweep(command.inputs ?? {}, command.seconds ?? 0);
      case "wait":
        return this.wait(command.seconds ?? 0);
      default: {
        await figure.act(command.op, command.with);
        if (command.op === "play") await this.untilPaused();
      }
    }
  }

  private async untilPaused(): Promise<void> {
    this.playing = true;
    if (this.hurried && !this.stopped) this.hurry();
    while (!this.stopped && this.shell.figure.runInfo.value?.state.playing) {
      await new Promise((resolve) => setTimeout(resolve, 40));
    }
    this.playing = false;
    this.restoreSpeed();
  }

  private async wait(seconds: number): Promise<void> {
    this.waiting = true;
    await this.during(seconds, async () => {});
    this.waiting = false;
  }

  private sweep(goals: Inputs, seconds: number): Promise<void> {
    const starts = { ...this.owner.inputs };
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    return this.during(still ? 0 : seconds, (share) => {
      const between = Object.entries(goals).map(([name, goal]) => {
        const start = starts[name] ?? goal;
        return [name, share < 1 ? Math.round(start + share * (goal - start)) : goal];
      });
      return this.owner.change(Object.fromEntries(between));
    });
  }

  /** Calls `onFrame` with the share of the time that has passed, and last with 1. */
  private async during(seconds: number, onFrame: (share: number) => Promise<void>): Promise<void> {
    const start = performance.now();
    for (let share = 0; share < 1; ) {
      await new Promise(requestAnimationFrame);
      if (this.stopped) return;
      share = this.hurried || seconds === 0 ? 1 : Math.min(1, (performance.now() - start) / 1000 / seconds);
      await onFrame(share);
    }
  }

  private restoreSpeed(): void {
    if (this.ownSpeed) this.setSpeed(this.ownSpeed);
    this.ownSpeed = undefined;
  }

  private setSpeed(value: string): void {
    const fields = [{ name: "speed", value }];
    this.shell.figure.act("set", { fields, byHand: false }).catch((error: unknown) => this.shell.report(error));
  }
}
