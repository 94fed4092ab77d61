import { Remote } from "./remote.ts";

/** Each runner has its own copy of the program and of one trial's nodes. */
const mostRunners = 8;

/** Carries orders from the desk to a runner for each core, and their news back. */
export class Sweep {
  /** Resolves to whether all trials have run. */
  readonly ended: Promise<boolean>;
  private readonly desk: Remote;
  private readonly program: Uint8Array;
  private readonly runners: Remote[] = [];
  private cancelled = false;
  private began = performance.now();
  private pause: { since: number; over: Promise<void>; end(): void } | undefined;

  constructor(desk: Remote, program: Uint8Array) {
    this.desk = desk;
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

  /** From now on the desk hears nothing of this sweep. */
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
    let order = await this.desk.call("next", {});
    while (order && !this.cancelled) {
      runner ??= this.hire();
      await this.carryOut(runner, order);
      order = this.cancelled ? null : await this.desk.call("next", {});
    }
  }

  private hire(): Remote {
    const runner = new Remote(this.program);
    this.runners.push(runner);
    return runner;
  }

  private async carryOut(runner: Remote, order: object): Promise<void> {
    for (let args = { order } as object; ; args = {}) {
      const news = await runner.call("work", args);
      if (this.cancelled) return;
      // Calls are answered in order, so a failure shows in the next one.
      this.desk.call("record", { news }).catch(() => {});
      await this.pause?.over;
      if (news.finished) return;
    }
  }
}
