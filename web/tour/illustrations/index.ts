/** Draws the tour's illustrations. Their data comes from Go's package internal/tour/illustration. */
import type { Language } from "../../base/language.ts";
import type { Shell } from "../../controls/shell.ts";
import type { Data } from "../../generated/illustrations.ts";
import { budget, tower } from "./budget.ts";
import { Canvas } from "./canvas.ts";
import { descent } from "./descent.ts";
import { dwindle } from "./dwindle.ts";
import { plainShapes, svgFile } from "./file.ts";
import { gaps } from "./gaps.ts";
import { halvings } from "./halvings.ts";
import css from "./illustrations.css";
import { low } from "./low.ts";
import { chain, tries } from "./lucky-step.ts";
import { mirror } from "./mirror.ts";
import { mean, pairs } from "./pairs.ts";
import { goals, order } from "./rule.ts";
import { Sketch } from "./sketch.ts";
import { fall, split, worst } from "./skip.ts";
import { squares } from "./squares.ts";
import { count, vote } from "./vote.ts";

type Name = keyof Data;

const drawings: { [N in Name]: (sketch: Sketch, data: Data[N]) => void } = {
  order,
  goals,
  squares,
  pairs,
  mean,
  halvings,
  tower,
  budget,
  split,
  fall,
  worst,
  descent,
  chain,
  tries,
  low,
  dwindle,
  mirror,
  gaps,
  vote,
  count,
};

/** How an illustration is saved. Its size is in pixels. */
export interface Look {
  width: number;
  height: number;
  dark: boolean;
}

function sketchOf<N extends Name>(name: N, data: unknown, width: number, height: number, language: Language): Sketch {
  const sketch = new Sketch(width, height, language);
  drawings[name](sketch, data as Data[N]);
  return sketch;
}

export function illustrationSvg(name: string, data: unknown, look: Look, language: Language): string {
  const sketch = sketchOf(name as Name, data, look.width, look.height, language);
  return svgFile(sketch, sketch.t(`illustration.${name as Name}`), look.dark);
}

/** What Go's tikz.WriteSketch takes. */
export function plainSketch(name: string, data: unknown, { width, height, dark }: Look, language: Language): object {
  return { width, height, shapes: plainShapes(sketchOf(name as Name, data, width, height, language), dark) };
}

/** In milliseconds. Changes that come faster than the shortest, as in a sweep, are their own animation. */
const transition = { shortest: 300, longest: 1100 };

export interface Illustration {
  show(name: string, data: unknown): void;
}

export function mountIllustration(host: HTMLElement, shell: Pick<Shell, "adopt" | "language">): Illustration {
  shell.adopt(css);
  const canvas = new Canvas();
  canvas.element.setAttribute("class", "illustration");
  canvas.element.setAttribute("role", "img");
  host.append(canvas.element);
  let shown: { name: Name; data: unknown; json: string; since: number } | undefined;

  function draw(name: Name, data: unknown, milliseconds: number): void {
    if (host.clientWidth === 0 || host.clientHeight === 0) return;
    const sketch = sketchOf(name, data, host.clientWidth, host.clientHeight, shell.language);
    canvas.element.setAttribute("aria-label", sketch.t(`illustration.${name}`));
    // On paper the host has another size, and there is no time to draw again.
    canvas.element.setAttribute("viewBox", `0 0 ${host.clientWidth} ${host.clientHeight}`);
    canvas.show(sketch.shapes, milliseconds);
  }

  new ResizeObserver(() => shown && draw(shown.name, shown.data, 0)).observe(host);
  return {
    show(name, data): void {
      const [json, now] = [JSON.stringify(data), performance.now()];
      if (shown?.name === name && shown.json === json) return;
      const waited = shown?.name === name ? now - shown.since : 0;
      const still = waited < transition.shortest || matchMedia("(prefers-reduced-motion: reduce)").matches;
      shown = { name: name as Name, data, json, since: now };
      draw(shown.name, data, still ? 0 : Math.min(0.9 * waited, transition.longest));
    },
  };
}
