import { Remote } from "./remote.ts";
import type { Text } from "./words.ts";

/** Each runner has its own copy of the program and of one trial's nodes. */
const mostRunners = 8;

/** Carries tasks from the coordinator to a runner for each core, and their results back. */
export class Sweep {
  /** Resolves to whether all trials have run. */
  readonly ended: Promise<boolean>;
  private readonly t: Text;
  private readonly coordinator: Remote;
  private readonly program: Uint8Array;
  private readonly runners: Remote[] = [];
  private cancelled = false;
  private began = performance.now();
  private pause: { since: number; over: Promise<void>; end(): void } | undefined;

  constructor(t: Text, coordinator: Remote, program: Uint8Array) {
    this.t = t;
    this.coordinator = coordinator;
    this.program = program;
    const cores = Math.min(navigator.hardwareConcurrency || 2, mostRunners);
    this.ended = Promise.all(Array.from({ length: cores }, () => this.keepOneBusy()))
      .then(
        () => !this.cancelled,
        (error: unknown) => (this.cancelled ? false : Promise.reject(error)),
      )
      .finally(() => this.cancel());
  }

  /** Seconds, without the pauses. */
  get elapsed(): number {
    return ((this.pause?.since ?? performance.now()) - this.began) / 1000;
  }

  /** From now on the coordinator hears nothing of this sweep. */
  cancel(): void {
    this.cancelled = true;
    this.setPaused(false);
    for (const runner of this.runners.splice(0)) runner.end();
  }

  setPaused(paused: boolean): void {
    if (paused && !this.pause) {
      let end = (): void => {};
      const over = new Promise<void>((resolve) => {
        end = resolve;
      });
      this.pause = { since: performance.now(), over, end };
    } else if (!paused && this.pause) {
      this.began += performance.now() - this.pause.since;
      this.pause.end();
      this.pause = undefined;
    }
  }

  private async keepOneBusy(): Promise<void> {
    let runner: Remote | undefined;
    let task = await this.coordinator.call("next", {});
    while (task && !this.cancelled) {
      runner ??= this.startRunner();
      await this.carryOut(runner, task);
      task = this.cancelled ? null : await this.coordinator.call("next", {});
    }
  }

  private startRunner(): Remote {
    const runner = new Remote(this.t, this.program);
    this.runners.push(runner);
    return runner;
  }

  private async carryOut(runner: Remote, task: object): Promise<void> {
    for (let args = { task } as object; ; args = {}) {
      const result = await runner.call("work", args);
      if (this.cancelled) return;
      // Calls are answered in order, so a failure shows in the next one.
      this.coordinator.call("record", { result }).catch(() => {});
      await this.pause?.over;
      if (result.finished) return;
    }
  }
}
