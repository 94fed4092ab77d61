/** Phase 2 token by token: why tokens, why skip, and why 17/20. */
import type { Fall, Split, Worst } from "../../generated/illustrations.ts";
import { color, dashed, type Sketch, scale, stroke } from "./sketch.ts";
import {
  byFirstHeight,
  drawHeight,
  drawMark,
  drawPath,
  drawReach,
  drawRounded,
  drawTokens,
  type Grid,
  pairGrid,
} from "./stacks.ts";

export function split(s: Sketch, { rounds, high, top, reach }: Split): void {
  const { em } = s;
  const y = scale(-(rounds[0]?.rounded ?? 0), top, s.height - 5 * em, 0.6 * em);
  const pitch = (s.width - 4 * em) / 10.4;
  for (let height = 0; height <= top; height += 10) {
    s.level(y(height), 3.6 * em, s.width, stroke("line", 1));
    const style = height === reach ? { color: "band", bold: true } : { color: "muted" };
    s.text(s.t("illustration.height", { height }), [3.3 * em, y(height)], { ...style, anchor: "end", size: 0.9 });
  }
  let left = 4 * em + 0.6 * pitch;
  for (const [round, stacks] of rounds.entries()) {
    const start = left;
    const grid: Grid = {
      key: `round ${round}`,
      from: `round ${round - 1}`,
      y,
      width: 0.85 * pitch,
      x: (node) => start + node * pitch,
    };
    drawTokens(s, grid, stacks, (_, __, height) =>
      height < 0 ? color("edge", 0.45) : color(height >= reach ? "pair" : "bar"),
    );
    const middle = left + ((stacks.nodes.length - 0.15) * pitch) / 2;
    const towers = high[round] ? stacks.nodes.length : 0;
    const name =
      (["illustration.split.none", "illustration.split.tower"] as const)[towers] ?? "illustration.split.towers";
    s.text(s.t(name, { towers }), [middle, s.height - 4 * em]);
    const style = { color: high[round] ? "pair" : "band", bold: true, width: 5 * em };
    s.text(s.t("illustration.split.high", { high: high[round] ?? 0 }), [middle, s.height - 2.6 * em], style);
    if (round > 0) s.arrow([left - 1.15 * pitch, y(5)], [left - 0.6 * pitch, y(5)], [left - 0.25 * pitch, y(5)], "ink");
    left += (stacks.nodes.length + 1.25) * pitch;
  }
  s.level(y(0), 3.6 * em, s.width, stroke("ink", 1.2));
  s.text(s.t("illustration.r"), [3.3 * em, y(0) + em], { anchor: "end", color: "muted", size: 0.9 });
  s.level(y(reach), 3.6 * em, s.width, dashed("band", 2));
  s.text(s.t("illustration.split.goal"), [s.width, y(reach) - 2 * em], {
    anchor: "end",
    color: "band",
    bold: true,
    width: 10 * em,
  });
}

export function fall(s: Sketch, { modes, top, reach, stepped, stayed }: Fall): void {
  const { em } = s;
  for (const [i, stacks] of modes.entries()) {
    const { left, middle, width } = s.column(i, modes.length);
    const y = scale(-stacks.rounded, top, s.height - 3.2 * em, 2.2 * em);
    const grid = pairGrid(stacks.mode, middle, (width - 9.6 * em) / 2.4, (width - 9.6 * em) / 6, y);
    s.text(s.t(`illustration.mode.${stacks.mode}`), [middle, em], { bold: true, size: 1.25 });
    if (stepped) s.rect({ x: grid.x(0), y: y(0), width: grid.width, height: y(top) - y(0) }, dashed("edge", 1));
    drawTokens(s, grid, stacks, byFirstHeight(stacks, top));
    drawRounded(s, y, left + 0.4 * em, left + width - 0.4 * em);
    drawReach(s, y, reach, left + 0.4 * em, left + width - 0.4 * em);
    const { followed } = stacks;
    if (followed) {
      drawPath(s, grid, followed);
      drawMark(s, grid, followed);
      drawHeight(s, grid, followed.node, followed.now, followed.node === 0 ? -1 : 1);
    }
    if (!stepped) continue;
    const verdict = stayed[i] ? s.t("illustration.fall.stayed", { stayed: stayed[i] }) : s.t("illustration.fall.fell");
    s.text(verdict, [middle, s.height - 2.1 * em], {
      color: stayed[i] ? "danger" : "band",
      bold: true,
      width: width - em,
    });
  }
}

export function worst(s: Sketch, { before, landed, partner, half, rounding, bound }: Worst): void {
  const { em } = s;
  const { followed, rounded } = before;
  if (!followed) return;
  const y = scale(-rounded, followed.now + 1, s.height - 2.4 * em, 0.8 * em);
  const width = 0.1 * s.width;
  const grid: Grid = { key: "worst", y, width, x: (node) => 5.2 * em + node * 1.25 * width };
  const sumX = grid.x(1) + width + Math.max(4.4 * em, 0.17 * s.width);
  s.level(y(followed.now), grid.x(0), sumX + width, dashed("followed", 1));
  s.level(y(partner), grid.x(1), sumX, dashed("bar", 1));
  drawTokens(s, grid, before, (_, node, height) =>
    height < 0 ? color("edge", 0.45) : color("bar", node === 0 ? 0.4 : 1),
  );
  drawRounded(s, y, 0, sumX + width);
  drawMark(s, grid, followed);
  drawHeight(s, grid, 0, followed.now, -1);
  const rest = s.t("illustration.worst.rest", { rest: followed.now - partner });
  s.bracket(grid.x(1) + 0.5 * em, y(partner), y(followed.now), 1, rest, {
    width: sumX - grid.x(1) - 1.2 * em,
    color: "pair",
  });

  let base = 0;
  const parts = [
    ["partner", partner, "bar"],
    ["half", half, "pair"],
    ["rounding", rounding, "muted"],
  ] as const;
  for (const [part, size, name] of parts) {
    s.rect({ x: sumX, y: y(base), width, height: y(size) - y(0) }, { ...stroke("card"), fill: color(name) });
    const style = { color: name, bold: true, width: s.width - sumX - width - em };
    if (size > 0)
      s.bracket(
        sumX + width + 0.5 * em,
        y(base) - 2,
        y(base + size) + 2,
        1,
        s.t(`illustration.worst.${part}`, { size, sum: base + size }),
        style,
      );
    base += size;
  }
  const landing: Grid = { ...grid, key: "landed", x: () => sumX };
  drawMark(s, landing, { ...followed, now: landed });
  const [start, end] = [y(followed.now + 0.5), y(landed + 0.5)];
  s.arrow([grid.x(0) + width + 0.4 * em, start], [sumX - 1.6 * em, start], [sumX - 0.3 * em, end], "followed");
  const total = s.t("illustration.worst.bound", { bound, height: followed.now });
  s.text(total, [sumX, y(bound) - 1.1 * em], { anchor: "start", bold: true, size: 1.25 });
  s.text(s.t("illustration.worst.before"), [grid.x(1) - 0.12 * width, s.height - em], { bold: true });
  s.text(s.t("illustration.worst.landed", { height: landed }), [sumX, s.height - em], {
    bold: true,
    anchor: "start",
    color: "followed",
  });
}
