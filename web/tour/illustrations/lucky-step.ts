/** Phase 3: skip needs several meetings, and shuffle one lucky one. */
import type { Chain, Tries } from "../../generated/illustrations.ts";
import { type Box, color, dashed, type Scale, type Sketch, scale } from "./sketch.ts";
import { byFirstHeight, drawMark, drawPath, drawRounded, drawTokens, type Grid, pairGrid } from "./stacks.ts";

function drawZone(s: Sketch, y: Scale, from: number, to: number, left: number, width: number, name: string): void {
  s.rect({ x: left, y: y(from), width, height: y(to + 1) - y(from) }, { fill: color(name, 0.18) });
}

export function chain(s: Sketch, { length, reach, done, steps }: Chain): void {
  const { em } = s;
  const y = scale(-(steps[0]?.rounded ?? 0), reach, s.height - 3.2 * em, 2 * em);
  const pitch = (s.width - 3.2 * em) / (length + 1);
  drawZone(s, y, 0, done, 0, s.width, "band");
  s.text(s.t("illustration.done"), [0.2 * em, y(0.5)], { anchor: "start", color: "band", bold: true });
  for (const [step, stacks] of steps.entries()) {
    const { followed } = stacks;
    if (!followed) continue;
    const left = 3.2 * em + (step + 0.2) * pitch;
    const grid: Grid = { key: `meeting ${step}`, from: `meeting ${step - 1}`, y, width: 0.6 * pitch, x: () => left };
    const ownNode = stacks.nodes.slice(followed.node, followed.node + 1);
    drawTokens(s, grid, { ...stacks, nodes: ownNode }, byFirstHeight(stacks, reach));
    drawMark(s, grid, followed);
    const middle = left + grid.width / 2;
    s.text(s.t("illustration.height", { height: followed.now }), [middle, y(followed.now + 1) - 0.9 * em], {
      color: "followed",
      bold: true,
    });
    const label = step === 0 ? s.t("illustration.start") : s.t("illustration.chain.meeting", { step });
    s.text(label, [middle, s.height - 2.2 * em], { width: pitch, size: 0.85 });
    if (step === 0) continue;
    const from = y(followed.from + 0.5);
    s.arrow(
      [left - 0.33 * pitch, from],
      [left - 0.2 * pitch, from],
      [left - 0.07 * pitch, y(followed.now + 0.9)],
      "followed",
    );
  }
  drawRounded(s, y, 0, s.width);
  // The title would give the guess away.
  if (steps.length === 1) return;
  s.text(s.t("illustration.chain.title"), [s.width, em], {
    anchor: "end",
    bold: true,
    width: 0.7 * s.width,
    size: 1.1,
  });
}

export function tries(s: Sketch, { most, reach, done, mixed, latest, tallies, wins }: Tries): void {
  const { em } = s;
  for (const [i, stacks] of latest.entries()) {
    const { left, middle, width } = s.column(i, latest.length);
    const [inner, innerWidth] = [left + 0.4 * em, width - 0.8 * em];
    const tallyHeight = innerWidth / 4;
    const tallyTop = s.height - 1.9 * em - tallyHeight;
    const y = scale(-stacks.rounded, reach, tallyTop - 0.9 * em, 2.4 * em);
    const grid = pairGrid(stacks.mode, middle, 0.17 * width, 0.06 * width, y);
    s.text(s.t(`illustration.mode.${stacks.mode}`), [middle, em], { bold: true, size: 1.25 });
    if (stacks.mode === "shuffle") {
      drawZone(s, y, mixed, reach - 1, inner, innerWidth, "shuffle");
      s.text(s.t("illustration.tries.mixed", { reach }), [inner + innerWidth - 0.2 * em, y(reach) + 0.7 * em], {
        width: 3.8 * em,
        anchor: "end",
        color: "shuffle",
        size: 0.9,
        bold: true,
      });
      drawZone(s, y, done + 1, mixed - 1, inner, innerWidth, "muted");
      s.text(s.t("illustration.tries.later"), [inner, y(mixed - 0.5)], { anchor: "start", color: "muted", size: 0.8 });
    }
    drawZone(s, y, 0, done, inner, innerWidth, "band");
    const labelCovers = stacks.followed?.node === 0 && stacks.followed.now <= done + 1;
    if (!labelCovers)
      s.text(s.t("illustration.done"), [inner, y(0.5)], { anchor: "start", color: "band", bold: true, size: 0.8 });
    s.rect({ x: grid.x(0), y: y(0), width: grid.width, height: y(reach) - y(0) }, dashed("edge", 1));
    drawTokens(s, grid, stacks, byFirstHeight(stacks, reach));
    drawRounded(s, y, inner, inner + innerWidth);
    const { followed } = stacks;
    if (followed) {
      drawPath(s, grid, followed);
      drawMark(s, grid, followed);
      const label = width > 12.5 * em ? s.t("illustration.height", { height: followed.now }) : s.t.count(followed.now);
      const onLeft = followed.node === 0 && followed.shuffled === followed.from;
      const x = grid.x(followed.node) + (onLeft ? -0.4 * em : grid.width + 0.4 * em);
      s.text(label, [x, y(followed.now + 0.5)], { anchor: onLeft ? "end" : "start", color: "followed", bold: true });
    }
    const tally = tallies[i] ?? [];
    drawTally(s, { x: inner, y: tallyTop, width: innerWidth, height: tallyHeight }, tally, most);
    const score = s.t("illustration.tries.score", { wins: wins[i] ?? 0, tries: tally.length });
    s.text(score, [middle, s.height - 0.9 * em], { bold: true, color: wins[i] ? "band" : "muted" });
  }
}

function drawTally(s: Sketch, box: Box, tally: boolean[], most: number): void {
  const perRow = Math.round(Math.sqrt((most * box.width) / box.height));
  const pitch = box.width / perRow;
  for (let i = 0; i < most; i++) {
    const [x, y] = [box.x + (i % perRow) * pitch, box.y + Math.floor(i / perRow) * pitch];
    const tried = tally[i] ? color("band") : color("edge", 0.5);
    s.rect(
      { x, y, width: 0.85 * pitch, height: 0.85 * pitch },
      { fill: i < tally.length ? tried : color("well"), rx: 2 },
    );
  }
}
