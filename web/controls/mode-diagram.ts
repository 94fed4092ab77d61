/** What a mode does, as a small picture: a tower, and a line for each token that leaves. The engine made the moves. */
import { svg } from "../base/dom.ts";
import diagrams from "../generated/diagrams.json";
import type { Phase } from "../types.ts";

interface Step {
  /** The tower just before tokens leave it. Tokens are numbered by their first height, and listed bottom first. */
  shuffled: number[];
  landed: number[];
}

const { steps, modes }: { steps: Record<string, Step>; modes: Record<string, string[][]> } = diagrams;

const chip = { width: 22, height: 7, pitch: 8.5, radius: 2.5 };
/** The room for lines between two towers, in a diagram of two and of three towers. */
const [wideGap, narrowGap] = [32, 15];
/** The share of its width that the top token loses. */
const narrowing = 0.55;
const rampStops = 5;

/** The modes that a value of the setting `mode` follows in a phase. */
export function modesInForce(choice: string, phase: Phase): string[] {
  return modes[choice]?.at(phase === "done" ? -1 : phase - 1) ?? [];
}

export function modeDiagram(mode: string): SVGElement {
  const { shuffled = [], landed = [] } = steps[mode] ?? {};
  const ordered = shuffled.map((_, level) => level);
  const towers = String(ordered) === String(shuffled) ? [ordered, landed] : [ordered, shuffled, landed];
  const spacing = chip.width + (towers.length > 2 ? narrowGap : wideGap);
  const [width, height] = [(towers.length - 1) * spacing + chip.width, ordered.length * chip.pitch];
  const middleOf = (level: number): number => height - (level + 0.5) * chip.pitch;
  // As on the stage, the tokens that the step disturbs form a pyramid, so that order shows as shape.
  const lowest = ordered.findIndex((token) => landed.includes(token) || shuffled[token] !== token);
  const widthOf = (token: number): number =>
    chip.width * (1 - (narrowing * Math.max(token - lowest, 0)) / (ordered.length - 1 - lowest));

  const shapes = towers.flatMap((tower, column) =>
    tower.map((token, level) => {
      const next = towers[column + 1];
      const nextLevel = next?.indexOf(token) ?? -1;
      const moves = next === landed ? nextLevel >= 0 : nextLevel !== level;
      const [w, y] = [widthOf(token), middleOf(level)];
      const x = column * spacing + (chip.width - w) / 2;
      const box = { x, y: y - chip.height / 2, width: w, height: chip.height, rx: chip.radius };
      const shape = svg("g", { class: moves ? "moves" : "stays" }, svg("rect", box));
      shape.style.color = rampColor(token / (ordered.length - 1));
      const [run, rise] = [spacing - w, middleOf(nextLevel) - y];
      const curve = `M${x + w} ${y}c${run / 2} 0 ${run / 2} ${rise} ${run} ${rise}`;
      if (next && moves) shape.append(svg("path", { d: curve }));
      return shape;
    }),
  );
  const frame = { width, height, viewBox: `0 0 ${width} ${height}` };
  return svg("svg", { ...frame, class: "mode-diagram", "data-mode": mode, "aria-hidden": "true" }, ...shapes);
}

/** The colour that the stage gives a token at this share of the tallest tower. */
function rampColor(share: number): string {
  const at = share * (rampStops - 1);
  return `color-mix(in srgb, var(--ramp${Math.floor(at)}), var(--ramp${Math.ceil(at)}) ${100 * (at % 1)}%)`;
}
