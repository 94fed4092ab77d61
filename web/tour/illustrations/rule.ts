/** Chapter 1: who gets the odd token, and the three goals. */
import type { Goals, Moment, Order } from "../../generated/illustrations.ts";
import { color, dashed, type Sketch, scale, stroke } from "./sketch.ts";
import { drawTokens, pairGrid } from "./stacks.ts";

export function order(s: Sketch, { byFirst, before, stepped }: Order): void {
  const { em } = s;
  for (const [first, stacks] of byFirst.entries()) {
    const { middle, width } = s.column(first, byFirst.length);
    const { rounded, nodes } = stacks;
    const y = scale(-rounded, Math.max(...before) - rounded, s.height - 3.6 * em, 5.4 * em);
    const grid = pairGrid(`order ${first}`, middle, 0.28 * width, 0.1 * width, y);
    const title = s.t(first === 0 ? "illustration.order.richFirst" : "illustration.order.poorFirst");
    s.text(title, [middle, 1.2 * em], { bold: true, width: width - em, size: 1.1 });
    const isOdd = (node: number, height: number): boolean =>
      stepped && node === first && height + rounded + 1 === nodes[node]?.length;
    const richest = before[0] ?? 0;
    if (stepped) s.rect({ x: grid.x(0), y: y(-rounded), width: grid.width, height: y(richest) - y(0) }, dashed("edge"));
    drawTokens(s, grid, stacks, (_, node, height) => color(isOdd(node, height) ? "pair" : "bar"));
    for (const [node, tokens] of nodes.entries()) {
      const [x, top] = [grid.x(node) + grid.width / 2, y(tokens.length - rounded)];
      const style = node === first ? { color: "pair", bold: true } : { color: "muted" };
      const load = stepped ? `${s.t.count(before[node] ?? 0)} → ${s.t.count(tokens.length)}` : s.t.count(tokens.length);
      s.text(load, [x, top - 0.9 * em], { bold: true, size: 1.2 });
      if (stepped && node === first) s.text(s.t("illustration.order.odd"), [x, top - 2.4 * em], style);
      const label = s.t(node === first ? "illustration.order.first" : "illustration.order.second");
      s.text(label, [x, s.height - 2.5 * em], { ...style, width: grid.width + em });
    }
  }
  s.path(`M${s.width / 2} ${em}V${s.height - em}`, stroke("line"));
}

const goalNames = ["start", "near", "noTower", "level"] as const;

export function goals(s: Sketch, data: Goals): void {
  const { em } = s;
  for (const [goal, name] of goalNames.entries()) {
    const { middle, width } = s.column(goal, goalNames.length);
    const title = goal === 0 ? s.t("illustration.goals.startTitle") : s.t("illustration.goals.title", { goal });
    s.text(title, [middle, em], { bold: true, size: 1.15, color: goal === 0 ? "ink" : "accent" });
    s.text(s.t(`illustration.goals.${name}`, { reach: data.reach }), [middle, 2.4 * em], { width: width - 0.4 * em });
    drawMoment(s, data, goal, data.moments[goal]);
  }
  const note = s.t("illustration.goals.sample", { shown: data.moments[0]?.loads.length ?? 0, n: data.n });
  s.text(note, [s.width / 2, s.height - 0.7 * em], { color: "muted", size: 0.9 });
}

function drawMoment(s: Sketch, { top, rounded, reach }: Goals, goal: number, moment: Moment | undefined): void {
  const { em } = s;
  const column = s.column(goal, goalNames.length);
  const [left, width] = [column.left + 0.4 * em, column.width - 0.8 * em];
  const y = scale(0, top, s.height - 3.4 * em, 7 * em);
  s.rect({ x: left, y: y(top) - em, width, height: y(0) - y(top) + em }, { fill: color("well", 0.6), rx: 4 });
  const within = [0, 0, reach, 1][goal];
  if (within) {
    const [high, low] = [y(rounded + within), y(Math.max(rounded - within, 0))];
    s.rect({ x: left, y: high, width, height: low - high }, { fill: color("band", goal === 2 ? 0.22 : 0.6) });
  }
  const pitch = width / (moment?.loads.length ?? 1);
  for (const [rank, load] of moment?.loads.entries() ?? []) {
    const box = {
      x: left + (rank + 0.1) * pitch,
      y: y(0),
      width: 0.8 * pitch,
      height: Math.max(y(load), y(top) - em) - y(0),
    };
    const motion = { key: `goal ${goal} ${rank}`, from: `goal ${goal - 1} ${rank}` };
    s.rect(box, { fill: color(rank === 0 ? "pair" : "bar") }, motion);
    if (rank > 0) continue;
    const label = load > top ? `↑ ${s.t.count(load)}` : s.t.count(load);
    const place =
      goal === 3 ? ([left, y(load) - em] as const) : ([left + 1.3 * pitch, y(Math.min(load, top))] as const);
    s.text(label, [...place], { anchor: "start", color: "pair", bold: true });
  }
  s.level(y(rounded), left, left + width, dashed("ink"));
  if (goal === 0) {
    s.text(s.t("illustration.averageIs", { average: rounded }), [left + width, y(rounded) - 0.7 * em], {
      anchor: "end",
      size: 0.9,
    });
  } else if (moment) {
    s.text(s.t("illustration.goals.time", { goal, t: moment.t }), [column.middle, y(0) + 1.1 * em], {
      bold: true,
      size: 0.95,
    });
  }
}
