/** Plays the default run's first steps by moving the poster's chips. tools/poster/steps.go takes their ways. */
import type { Figure } from "../stage/figure.ts";
import type { PosterSteps } from "../stage/poster.ts";
import type { Previewed, RunInfo } from "../stage/protocol.ts";

export interface Step {
  run: RunInfo;
  seconds: number;
  ways: { token: number; places: [x: number, y: number][] }[];
}

/** The start stays on show this long. */
const startMilliseconds = 250;

export class PlayedSteps implements PosterSteps {
  private readonly figure: Figure;
  private readonly holder: Element;
  private readonly steps: Step[];
  private count = 0;
  private beganAt = 0;
  private frozenAt: number | undefined;
  private stopped = false;
  /** That of the download, one step ago. */
  private progress = 0;
  /** The latest of each token. */
  private readonly flights = new Map<number, Animation>();
  /** The chips of the picture in the holder, by token. */
  private readonly chips = new WeakMap<Element, Element[]>();

  constructor(figure: Figure, holder: Element, steps: Step[]) {
    this.figure = figure;
    this.holder = holder;
    this.steps = steps;
    requestAnimationFrame(() => this.beginAfter(startMilliseconds));
  }

  stop(): void {
    this.stopped = true;
  }

  freeze(): Previewed | undefined {
    this.stop();
    if (this.count === 0) return undefined;
    this.frozenAt ??= performance.now();
    for (const animation of this.flights.values()) this.setTime(animation);
    return { steps: this.count, seconds: (this.frozenAt - this.beganAt) / 1000 };
  }

  /** Takes the chips of a new picture through the steps so far. */
  moveChips(): void {
    for (let index = 0; index < this.count; index++) this.fly(index);
  }

  private beginAfter(milliseconds: number): void {
    // A hidden tab gets no animation frame, so its run waits as on the stage.
    setTimeout(() => requestAnimationFrame(() => this.begin()), milliseconds);
  }

  private begin(): void {
    const step = this.steps[this.count];
    if (!step || this.stopped || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    if (this.figure.lifecycle.visible && this.hasTimeForStep() && this.chipsFor(step).length > 0) {
      this.beganAt = performance.now();
      this.fly(this.count++);
      this.figure.preview({ run: step.run });
    }
    this.beginAfter(1000 * step.seconds);
  }

  /** A step that the download would cut short is left to the stage, which then starts without a rival. */
  private hasTimeForStep(): boolean {
    const status = this.figure.lifecycle.status.value;
    if (status?.kind !== "loading") return false;
    const gained = status.progress - this.progress;
    this.progress = status.progress;
    return status.progress + gained < 1;
  }

  /** They are the picture's first round boxes. A very flat picture has stripes instead. */
  private chipsFor({ run }: Step): Element[] {
    const picture = this.holder.firstElementChild;
    if (!picture) return [];
    const chips = this.chips.get(picture) ?? [...picture.querySelectorAll("rect[rx]")];
    this.chips.set(picture, chips);
    return chips.length < run.state.m ? [] : chips.slice(0, run.state.m);
  }

  private fly(index: number): void {
    const step = this.steps[index];
    if (!step) return;
    const chips = this.chipsFor(step);
    if (chips.length === 0) {
      this.figure.lifecycle.poster.end();
      return;
    }
    const thousandth = (axis: "x" | "y"): number => {
      const all = chips.map((chip) => Number(chip.getAttribute(axis)));
      return (Math.max(...all) - Math.min(...all)) / 1000;
    };
    const [across, down] = [thousandth("x"), thousandth("y")];
    for (const { token, places } of step.ways) {
      const chip = chips[token];
      if (!chip) continue;
      chip.parentNode?.append(chip);
      const frames = places.map(([x, y]) => ({ transform: `translate(${x * across}px, ${y * down}px)` }));
      this.flights.get(token)?.cancel();
      const animation = chip.animate(frames, { duration: 1000 * step.seconds, fill: "forwards" });
      this.flights.set(token, animation);
      // Without an outline, it would be lost in front of the bars that it passes.
      chip.setAttribute("stroke", "currentColor");
      animation.onfinish = (): void => chip.removeAttribute("stroke");
      if (index === this.count - 1) this.setTime(animation);
      else animation.finish();
    }
  }

  private setTime(animation: Animation): void {
    if (animation.playState === "finished") return;
    if (this.frozenAt === undefined) {
      animation.startTime = this.beganAt;
      return;
    }
    animation.pause();
    animation.currentTime = this.frozenAt - this.beganAt;
  }
}
