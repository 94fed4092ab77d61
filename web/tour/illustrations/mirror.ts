/** A run beside a copy that turns over about the average, so that its missing tokens become tokens. */
import type { Mirror } from "../../generated/illustrations.ts";
import { color, dashed, type Sketch, scale, stroke } from "./sketch.ts";
import { cell, drawHeight, drawMark, drawPath, type Grid, markBox } from "./stacks.ts";

export function mirror(s: Sketch, data: Mirror): void {
  const { em } = s;
  const { missing, u, v, angle, stepped } = data;
  const { followed } = missing;
  const [run, copy] = [drawSide(s, data, 0, 0), drawSide(s, data, 1, angle)];
  const turned = angle === 180;
  const titles = [
    s.t("illustration.mirror.run"),
    s.t(turned ? "illustration.mirror.mirror" : "illustration.mirror.copy"),
  ];
  for (const [side, title] of titles.entries()) s.text(title, [sideOf(s, side).middle, em], { bold: true, size: 1.15 });
  s.text(s.t("illustration.average"), [0, run.y(0) - 0.7 * em], { anchor: "start", size: 0.85 });
  s.level(run.y(0), 0, s.width, stroke("ink", 2));
  if (followed) {
    const style = { ...stroke("followed", 2.5), fill: color("followed", 0.25), rx: 3 };
    s.rect(markBox(s, run, followed.node, followed.now), style, { key: "outline" });
    if (!turned) s.rect(markBox(s, copy, followed.node, followed.now), style);
  }
  if (turned && followed) {
    drawPath(s, copy, followed);
    drawMark(s, copy, followed);
    drawHeight(s, copy, followed.node, followed.now, 1);
  }
  const label = { color: "pair", bold: true };
  for (const [grid, first, second, name] of [
    [run, u, v, "hole"],
    [copy, v, u, turned ? "tower" : "hole"],
  ] as const) {
    const middle = (node: number): number => grid.x(node) + grid.width / 2;
    if (stepped) {
      s.text(s.t("illustration.mirror.first"), [middle(first), s.height - 2.6 * em], { bold: true, size: 0.9 });
      s.text(s.t("illustration.mirror.second"), [middle(second), s.height - 2.6 * em], { size: 0.9 });
    } else {
      s.text(s.t(`illustration.mirror.${name}`), [middle(u), s.height - 2.6 * em], label);
    }
  }
  s.text(s.t("illustration.mirror.key"), [sideOf(s, 0).middle, s.height - em], { color: "pair", size: 0.95 });
  if (turned)
    s.text(s.t("illustration.mirror.turnedKey"), [sideOf(s, 1).middle, s.height - em], { color: "pair", size: 0.95 });
}

/** Returns the grid of the missing tokens, which hang from the top until they are turned. */
function drawSide(s: Sketch, { loads, ceiling, missing }: Mirror, side: number, angle: number): Grid {
  const { em } = s;
  const { left, width } = sideOf(s, side);
  const pitch = (width - 1.6 * em) / loads.length;
  const upright = scale(-missing.rounded, ceiling - missing.rounded, s.height - 3.6 * em, 2.4 * em);
  const facing = Math.cos((angle * Math.PI) / 180);
  const x = (node: number): number => left + 0.8 * em + (node + 0.07) * pitch;
  const own: Grid = { key: `own ${side}`, x, width: 0.86 * pitch, y: (height) => upright(height * facing) };
  const grid: Grid = { ...own, key: `missing ${side}`, y: (height) => own.y(-height) };
  const share = angle / 180;
  // The angle moves the tokens of a copy that turns; a step moves the others.
  const turning = side === 1 && share < 1;
  for (const [node, load] of loads.entries()) {
    for (let height = 0; height < load; height++) {
      s.rect(cell(own, node, height - missing.rounded), { fill: color("bar", 1 - 0.88 * share), rx: 3 });
    }
  }
  for (const [node, tokens] of missing.nodes.entries()) {
    for (const [height, token] of tokens.entries()) {
      const style = { ...(share < 1 && dashed("pair", 1)), fill: color("pair", 0.06 + 0.7 * share), rx: 3 };
      s.rect(cell(grid, node, height - missing.rounded), style, turning ? undefined : { key: `${grid.key} ${token}` });
    }
  }
  return grid;
}

/** One half of the room beside the label of the average. */
function sideOf(s: Sketch, side: number): { left: number; middle: number; width: number } {
  const margin = 3 * s.em;
  const width = (s.width - margin) / 2;
  return { left: margin + side * width, middle: margin + (side + 0.5) * width, width };
}
