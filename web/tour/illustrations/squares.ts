/** Φ as an area, and what one step takes from it. */
import type { Squares } from "../../generated/illustrations.ts";
import { type Box, color, dashed, type Sketch, stroke } from "./sketch.ts";

/** In tokens: the width of a bar, and the room between a square and the next bar. */
const [barWidth, spacing] = [1.3, 0.7];

export function squares(s: Sketch, data: Squares): void {
  const { em } = s;
  const { average, before, after, pair, stepped } = data;
  const shown = stepped ? after : before;
  const room = before.loads.map((load, node) =>
    Math.max(Math.abs(load - average), Math.abs((after.loads[node] ?? 0) - average)),
  );
  const across = room.reduce((sum, side) => sum + barWidth + side + spacing, 0);
  const top = Math.max(...before.loads);
  const widestGap = top - Math.min(...before.loads);
  const unit = Math.min((s.width - 5.5 * em) / across, (s.height - 5.5 * em) / (top + widestGap));
  const left = (s.width - 4.5 * em - across * unit) / 2;
  const first = (s.height - (top + widestGap) * unit) / 2;
  const y = (load: number): number => first + (top - load) * unit;
  const right = left + across * unit;

  let x = left;
  for (const [node, load] of shown.loads.entries()) {
    const name = node === pair.u || node === pair.v ? "pair" : "accent";
    const squareOf = (height: number): Box => {
      const side = Math.abs(height - average) * unit;
      return { x: x + barWidth * unit, y: y(Math.max(height, average)), width: side, height: side };
    };
    const box = squareOf(load);
    s.rect(
      { x, y: y(0), width: barWidth * unit, height: -load * unit },
      { fill: color("bar") },
      { key: `bar ${node}` },
    );
    s.rect(box, { ...stroke(name), fill: color(name, 0.25) }, { key: `square ${node}` });
    if (name === "pair") s.rect(squareOf(before.loads[node] ?? 0), dashed("pair"));
    const outside = load >= average ? box.y - 0.7 * em : box.y + box.height + 0.7 * em;
    const labelY = box.width > 1.5 * em ? box.y + box.height / 2 : outside;
    s.text(s.t.count(shown.areas[node] ?? 0), [box.x + box.width / 2, labelY], { bold: true, color: name });
    x += (barWidth + (room[node] ?? 0) + spacing) * unit;
  }
  s.level(y(0), left, right, stroke("edge"));
  s.level(y(average), left, right, dashed("ink"));
  s.text(s.t("illustration.average"), [left + (barWidth + 0.3) * unit, y(average) + 0.7 * em], {
    size: 0.9,
    anchor: "start",
  });
  s.text(s.t("illustration.squares.phi", { phi: shown.phi }), [s.width / 2, first - 1.5 * em], {
    bold: true,
    size: 1.25,
  });

  const [high, low] = [y(before.loads[pair.u] ?? 0), y(before.loads[pair.v] ?? 0)];
  for (const end of [high, low]) s.level(end, left, right, { ...stroke("pair", 1), "stroke-dasharray": "1 4" });
  s.bracket(right + 0.3 * em, high, low, 1, s.t("illustration.squares.gap", { gap: pair.gap }), {
    color: "pair",
    bold: true,
  });
  drawGapSquare(s, data, { x: left, y: y(0) + 1.8 * em, width: pair.gap * unit, height: pair.gap * unit });
}

function drawGapSquare(s: Sketch, { before, after, pair, stepped }: Squares, box: Box): void {
  const { em } = s;
  const removed = stepped ? box.height / 2 : 0;
  s.rect({ ...box, y: box.y + box.height, height: -removed }, { fill: color("pair", 0.75) }, { key: "removed" });
  s.rect(box, stroke("pair"));
  const x = box.x + box.width + em;
  const words = { anchor: "start", width: s.width - x } as const;
  s.text(s.t("illustration.squares.gapSquare", { gap: pair.gap, square: pair.square }), [x, box.y + 0.6 * em], words);
  if (!stepped) return;
  const sumOf = (areas: number[]): string => [pair.u, pair.v].map((node) => s.t.count(areas[node] ?? 0)).join(" + ");
  const change = s.t("illustration.squares.change", { before: sumOf(before.areas), after: sumOf(after.areas) });
  s.text(change, [x, box.y + 3.2 * em], words);
  s.text(s.t("illustration.squares.removed", { drop: pair.drop }), [x, box.y + 5.8 * em], {
    ...words,
    color: "pair",
    bold: true,
  });
}
