/** Losses of the WebGL context count as recent for this long. */
const recentLossMilliseconds = 10_000;
const shortestDelayMilliseconds = 25;
/** Figures in separate frames cannot agree on who gets a context, so one that keeps losing its own gives way. */
const mostContextLosses = 3;
const contextLossMilliseconds = 300_000;
/** A panic this soon after the last one means that the restart did not help. */
const recentPanicMilliseconds = 60_000;

/** Decides whether and when a stage that has broken down starts again by itself. */
export class Restarts {
  private losses: number[] = [];
  private contextLosses: number[] = [];
  private lastPanic: { time: number; step: number } | undefined;

  /** Each recent loss doubles the delay, so that figures do not fight for contexts. */
  delayAfterLoss(now: number): number {
    this.losses = [...this.losses.filter((time) => now - time < recentLossMilliseconds), now];
    return shortestDelayMilliseconds * 2 ** this.losses.length;
  }

  allowedAfterContextLoss(now: number): boolean {
    this.contextLosses = [...this.contextLosses.filter((time) => now - time < contextLossMilliseconds), now];
    return this.contextLosses.length <= mostContextLosses;
  }

  /** The step counts too, since a replay that always panics may take longer than a minute. */
  allowedAfterPanic(now: number, step: number): boolean {
    const last = this.lastPanic;
    this.lastPanic = { time: now, step };
    return !last || (now - last.time > recentPanicMilliseconds && step !== last.step);
  }
}
