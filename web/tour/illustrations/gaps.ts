/** T3 for wider and wider gaps at the start. */
import type { Gaps } from "../../generated/illustrations.ts";
import { color, dashed, type Sketch, scale } from "./sketch.ts";

export function gaps(s: Sketch, { deltas, times, longest, lastDrawn }: Gaps): void {
  const { em } = s;
  const [left, top, bottom] = [7.6 * em, 2.6 * em, s.height - 4.2 * em];
  const x = scale(0, longest, left, s.width - 3.6 * em);
  const pitch = (bottom - top) / deltas.length;
  s.text(s.t("illustration.gaps.title"), [left, 1.2 * em], { anchor: "start", bold: true, size: 1.15 });
  for (const [i, delta] of deltas.entries()) {
    const [middle, time, before] = [top + (i + 0.5) * pitch, times[i], times[i - 1]];
    s.text(`Δ = ${s.t.count(delta)}`, [left - 0.5 * em, middle], { anchor: "end", color: time ? "ink" : "muted" });
    if (time === undefined) continue;
    const part = (from: number, to: number, fill: string): void =>
      s.rect({ x: x(from), y: middle - 0.32 * pitch, width: x(to) - x(from), height: 0.64 * pitch }, { fill });
    part(0, time, color("bar", 0.35));
    part(0, lastDrawn, color("bar"));
    s.text(s.t.count(time), [x(time) + 0.4 * em, middle], { anchor: "start", bold: true });
    if (before === undefined) continue;
    part(before, time, color("pair"));
    s.path(`M${x(before)} ${middle - 0.68 * pitch}v${0.36 * pitch}`, dashed("pair"));
    s.text(`+${s.t.count(time - before)}`, [x(before) - 0.3 * em, middle], {
      anchor: "end",
      size: 0.9,
      color: "pair",
      bold: true,
    });
  }
  const legend = [
    ["pins", "bar"],
    ["extra", "pair"],
  ] as const;
  for (const [i, [name, fill]] of legend.entries()) {
    const y = bottom + (1.3 + 1.6 * i) * em;
    s.rect({ x: left - 1.4 * em, y: y - 0.45 * em, width: 0.9 * em, height: 0.9 * em }, { fill: color(fill) });
    s.text(s.t(`illustration.gaps.${name}`), [left, y], { anchor: "start" });
  }
}
