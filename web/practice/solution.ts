import type { Shell } from "../controls/shell.ts";
import type { Review } from "../generated/practice.ts";

/** The time to find the stage before the first step, and to follow each step. */
const firstMilliseconds = 900;
const stepMilliseconds = 2200;

/** Has the stage play the solution of a question. */
export class Solution {
  private readonly shell: Shell;
  private wanted: Review | undefined;
  private starting = false;
  private timer = 0;

  constructor(shell: Shell) {
    this.shell = shell;
    // A new stage, or a change of any setting, puts the reader's own run back.
    shell.figure.runInfo.watch(({ solution }) => {
      shell.root.classList.toggle("shows-solution", solution);
      if (this.wanted && !solution && !this.starting) this.play(this.wanted);
    });
  }

  async play(review: Review): Promise<void> {
    const { figure } = this.shell;
    const stepAfter = (milliseconds: number, left: number): void => {
      clearTimeout(this.timer);
      if (left === 0 || this.wanted !== review || !figure.runInfo.value?.solution) return;
      this.timer = window.setTimeout(() => {
        // A stage that has failed says so itself.
        if (figure.runInfo.value?.solution) figure.act("step", { k: "1" }).catch(() => {});
        stepAfter(stepMilliseconds, left - 1);
      }, milliseconds);
    };
    clearTimeout(this.timer);
    [this.wanted, this.starting] = [review, true];
    await figure.act("solution", { fields: review.scene }).catch(() => {});
    this.starting = false;
    stepAfter(firstMilliseconds, review.steps);
  }

  end(): void {
    clearTimeout(this.timer);
    if (this.wanted) this.shell.figure.act("solution", { fields: [] }).catch(() => {});
    this.wanted = undefined;
  }
}
