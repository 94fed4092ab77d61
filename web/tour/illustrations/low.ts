/** Why at least one node in 42 is at r or below. */
import type { Low } from "../../generated/illustrations.ts";
import { color, dashed, type Sketch, scale, stroke } from "./sketch.ts";

export function low(s: Sketch, data: Low): void {
  const { em } = s;
  const { loads, limit } = data;
  const [deepest = 0, high = 0] = loads;
  const [left, others] = [3.4 * em, loads.length - 1];
  const y = scale(deepest - 1, high, s.height - 7.4 * em, 2.2 * em);
  const pitch = (s.width - left) / Math.max(loads.length, 43);
  for (const [node, load] of loads.entries()) {
    const box = { x: left + node * pitch, y: y(deepest - 1), width: 0.86 * pitch };
    s.rect({ ...box, height: y(load) - box.y }, { fill: color("bar", 0.2) });
    s.rect(
      { ...box, y: y(limit), height: y(load) - y(limit) },
      load > limit ? { fill: color("pair") } : { ...dashed("accent", 1.5), fill: color("card") },
    );
  }
  s.level(y(limit), left, s.width, dashed("ink", 1));
  const tick = { anchor: "end", size: 0.9 } as const;
  s.text(s.t("illustration.low.limit"), [left - 0.3 * em, y(limit)], { ...tick, bold: true });
  s.text(s.t("illustration.low.deepest", { depth: -deepest }), [left - 0.3 * em, y(deepest)], tick);
  const above = s.t("illustration.low.above", { others, total: others * (high - limit) });
  s.text(above, [left, em], { anchor: "start", color: "pair", bold: true });
  const below = s.t("illustration.low.below", { depth: -deepest, total: limit - deepest });
  const box = { x: left + pitch + 2.2 * em, y: y(deepest / 2) - 2.3 * em, width: 16 * em, height: 4.6 * em };
  s.rect(box, { fill: color("card"), rx: 6 });
  s.arrow([box.x, y(deepest / 2)], [box.x, y(deepest / 2)], [left + pitch, y(deepest / 2)], "accent");
  s.text(below, [box.x + 0.6 * em, box.y + 1.1 * em], {
    anchor: "start",
    color: "accent",
    bold: true,
    width: box.width - 1.2 * em,
  });
  drawAverage(s, data);
}

/** The average on a ruler that is large enough to show it pass the limit. */
function drawAverage(s: Sketch, { average, limit }: Low): void {
  const { em } = s;
  const [x, top] = [scale(-0.1, 0.9, 0, s.width), s.height - 3.6 * em];
  const zones = [
    ["possible", 0, x(limit), "band"],
    ["impossible", x(limit), s.width, "danger"],
  ] as const;
  for (const [zone, from, to, name] of zones) {
    s.rect({ x: from, y: top, width: to - from, height: 1.8 * em }, { fill: color(name, 0.18) });
    s.text(s.t(`illustration.low.${zone}`), [(from + to) / 2, top + 0.9 * em], { color: name, size: 0.9 });
  }
  for (const [value, label] of [
    [0, s.t("illustration.r")],
    [limit, s.t("illustration.low.limit")],
  ] as const) {
    s.path(`M${x(value)} ${top}v${2.1 * em}`, stroke("ink", 1));
    s.text(label, [x(value), top + 2.8 * em], { bold: true });
  }
  const name = average > limit ? "danger" : "ink";
  s.path(`M${x(average)} ${top}l${-0.6 * em} ${-em}h${1.2 * em}z`, { fill: color(name) });
  s.text(s.t("illustration.average"), [x(average), top - 1.8 * em], { bold: true, color: name });
}
