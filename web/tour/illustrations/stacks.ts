/** Nodes as stacks of tokens, and the marks of a followed token. */
import type { Followed, Stacks } from "../../generated/illustrations.ts";
import { type Box, color, dashed, ramp, type Scale, type Sketch, stroke } from "./sketch.ts";

/** Where stacks lie: x is a node's left edge, and y takes ĥ. */
export interface Grid {
  x: Scale;
  y: Scale;
  width: number;
  /** Tells its tokens from those of other grids, and names the grid that they come from. */
  key: string;
  from?: string;
}

export function cell({ x, y, width }: Grid, node: number, height: number): Box {
  const full = Math.abs(y(height) - y(height + 1));
  const gap = Math.min(0.12 * full, 2);
  return { x: x(node), y: y(height + 0.5) - (full - gap) / 2, width, height: full - gap };
}

/** Two nodes on either side of a middle. */
export function pairGrid(key: string, middle: number, width: number, gap: number, y: Scale): Grid {
  return { key, width, y, x: (node) => middle - width - gap / 2 + node * (width + gap) };
}

export type TokenColor = (token: number, node: number, height: number) => string;

/** Colours the tokens that began above r on node 0 by that height, so that their order shows. */
export function byFirstHeight({ rounded }: Stacks, top: number): TokenColor {
  return (token, _, height) => (height < 0 ? color("edge", 0.45) : ramp((token - rounded) / top));
}

export function drawTokens(s: Sketch, grid: Grid, { nodes, rounded }: Stacks, colorOf: TokenColor): void {
  for (const [node, tokens] of nodes.entries()) {
    for (const [height, token] of tokens.entries()) {
      const box = cell(grid, node, height - rounded);
      const style = { fill: colorOf(token, node, height - rounded), rx: Math.min(box.height / 4, 5) };
      s.rect(box, style, { key: `${grid.key} ${token}`, from: `${grid.from} ${token}` });
    }
  }
}

/** The followed token is wider than the others, so that it shows where tokens are thin. */
export function markBox(s: Sketch, grid: Grid, node: number, height: number): Box {
  const { x, y, width, height: thickness } = cell(grid, node, height);
  return { x: x - 0.2 * s.em, y: y - 1, width: width + 0.4 * s.em, height: thickness + 2 };
}

export function drawMark(s: Sketch, grid: Grid, { node, now }: Followed): void {
  const style = { ...stroke("ink"), fill: color("followed"), rx: 3 };
  s.rect(markBox(s, grid, node, now), style, { key: `${grid.key} mark`, from: `${grid.from} mark` });
}

/** Measures a height from r, beside a node. */
export function drawHeight(s: Sketch, grid: Grid, node: number, height: number, side: 1 | -1): void {
  const x = side > 0 ? grid.x(node) + grid.width + 0.7 * s.em : grid.x(node) - 0.7 * s.em;
  s.bracket(x, grid.y(0), grid.y(height), side, s.t("illustration.height", { height }), {
    color: "followed",
    bold: true,
  });
}

/** Outlines where the followed token was, with an arrow to where it is. */
export function drawPath(s: Sketch, grid: Grid, { fromNode, from, shuffled, node, now }: Followed): void {
  const middle = (height: number): number => grid.y(height + 0.5);
  const [left, right] = [grid.x(fromNode) - 0.4 * s.em, grid.x(fromNode) + grid.width + 0.3 * s.em];
  for (const height of new Set([from, shuffled])) {
    if (height !== now || node !== fromNode) s.rect(markBox(s, grid, fromNode, height), dashed("followed", 1.5));
  }
  if (shuffled !== from) {
    const bend = left - 1.6 * s.em;
    s.arrow([left, middle(from)], [bend, middle((from + shuffled) / 2)], [left, middle(shuffled)], "shuffle");
  }
  if (node !== fromNode) {
    const x = grid.x(node) + grid.width / 2;
    s.arrow([right, middle(shuffled)], [x, middle(shuffled)], [x, grid.y(now + 1) - 3], "followed");
  } else if (now !== shuffled) {
    s.arrow(
      [right, middle(shuffled)],
      [right + 1.6 * s.em, middle((now + shuffled) / 2)],
      [right, middle(now)],
      "followed",
    );
  }
}

/** The line of r, from which ĥ counts. */
export function drawRounded(s: Sketch, y: Scale, left: number, right: number): void {
  s.level(y(0), left, right, stroke("ink", 1.2));
  s.text(s.t("illustration.r"), [left, y(0) + 0.75 * s.em], { anchor: "start", color: "muted", size: 0.9 });
}

/** The line that a token must get under in phase 2. */
export function drawReach(s: Sketch, y: Scale, reach: number, left: number, right: number): void {
  s.level(y(reach), left, right, dashed("band", 1.5));
  s.text(s.t("illustration.goals.title", { goal: 2 }), [right, y(reach) - 0.7 * s.em], {
    anchor: "end",
    color: "band",
  });
}
