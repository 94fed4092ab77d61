/** Φ as an area, and what one step takes from it. */
import { count } from "../../base/format.ts";
import type { Squares } from "../../generated/illustrations.ts";
import { color, dashed, type Sketch, stroke, t } from "./sketch.ts";

/** In tokens: the width of a bar, and the room between a square and the next bar. */
const [barWidth, spacing] = [1.3, 0.7];

export function squares(s: Sketch, { average, before, loads, areas, phi, pair, stepped }: Squares): void {
  const { em } = s;
  const sides = before.map((load) => Math.abs(load - average));
  const across = sides.reduce((sum, side) => sum + barWidth + side + spacing, 0);
  const top = Math.max(...before);
  const unit = Math.min((s.width - 5.5 * em) / across, (s.height - 5.5 * em) / (top + pair.gap));
  const left = (s.width - 4.5 * em - across * unit) / 2;
  const first = (s.height - (top + pair.gap) * unit) / 2;
  const y = (load: number): number => first + (top - load) * unit;
  const gapSquare = { x: left, y: y(0) + 1.8 * em, width: pair.gap * unit, height: pair.gap * unit };
  const right = left + across * unit;

  let x = left;
  for (const [node, side] of sides.entries()) {
    const isPair = node === pair.u || node === pair.v;
    const bar = { x, y: y(0), width: barWidth * unit, height: -(loads[node] ?? 0) * unit };
    s.rect(bar, { fill: color("bar"), rx: 2 }, { key: `bar ${node}` });
    const box = {
      x: x + bar.width,
      y: y(Math.max(before[node] ?? 0, average)),
      width: side * unit,
      height: side * unit,
    };
    if (stepped && isPair) {
      s.rect(box, dashed("pair"));
      const shift = node === pair.u ? 0 : gapSquare.width - box.width;
      Object.assign(box, { x: gapSquare.x + shift, y: gapSquare.y + shift });
    }
    const name = isPair ? "pair" : "accent";
    s.rect(box, { ...stroke(name), fill: color(name, 0.25) }, { key: `square ${node}` });
    const labelY =
      side > 1 ? box.y + box.height / 2 : box.y + ((before[node] ?? 0) > average ? -0.7 * em : unit + 0.7 * em);
    s.text(count(areas[node] ?? 0), [box.x + box.width / 2, labelY], { bold: true, color: name });
    x += (barWidth + side + spacing) * unit;
  }
  s.level(y(0), left, right, stroke("edge"));
  s.level(y(average), left, right, dashed("ink"));
  s.text(t("illustration.average"), [left + (barWidth + 0.3) * unit, y(average) + 0.7 * em], {
    size: 0.9,
    anchor: "start",
  });
  s.text(t("illustration.squares.phi", { phi }), [s.width / 2, first - 1.5 * em], { bold: true, size: 1.25 });

  const [high, low] = [y(before[pair.u] ?? 0), y(before[pair.v] ?? 0)];
  s.level(high, left, right, { ...dashed("pair", 1), "stroke-dasharray": "1 4" });
  s.bracket(right + 0.3 * em, high, low, 1, t("illustration.squares.gap", { gap: pair.gap }), {
    color: "pair",
    bold: true,
  });
  s.rect(gapSquare, stroke("ink"));
  const words = { anchor: "start", width: s.width - left - gapSquare.width - 1.5 * em } as const;
  const [textX, textY] = [left + gapSquare.width + em, gapSquare.y + gapSquare.height / 2];
  s.text(t("illustration.squares.gapSquare", { gap: pair.gap, square: pair.square }), [textX, textY - 2 * em], words);
  if (!stepped) return;
  s.text(t("illustration.squares.removed", { drop: pair.drop }), [textX, textY + em], {
    ...words,
    color: "pair",
    bold: true,
  });
}
