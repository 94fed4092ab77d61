/** Every pair at once: the sum of their squares, and the mean of what they remove. */
import type { Pairs } from "../../generated/illustrations.ts";
import { type Box, color, dashed, type Sketch, scale, stroke } from "./sketch.ts";

/** A gap's square, with the half that its step would remove filled in. */
function drawHalved(s: Sketch, box: Box): void {
  s.rect(box, { fill: color("pair", 0.12) });
  s.rect({ ...box, y: box.y + box.height / 2, height: box.height / 2 }, { fill: color("pair", 0.75) });
  s.rect(box, stroke("pair", 1));
}

export function pairs(s: Sketch, data: Pairs): void {
  const { em } = s;
  const { loads } = data;
  const rows = loads.length - 1;
  const [left, bottom] = [3.9 * em, s.height - 10.4 * em];
  const [cellWidth, cellHeight] = [(s.width - left) / rows, (bottom - 0.3 * em) / rows];
  const unit = (Math.min(cellHeight, cellWidth - 2 * em) - 0.5 * em) / Math.max(...data.pairs.map(({ gap }) => gap));
  for (const { u, v, gap, square } of data.pairs) {
    const [x, y] = [left + u * cellWidth, bottom - (rows - v) * cellHeight];
    s.rect({ x, y, width: cellWidth - 3, height: 3 - cellHeight }, { fill: color("well", 0.6), rx: 4 });
    const side = gap * unit;
    drawHalved(s, { x: x + 0.2 * em, y: y - 0.17 * em - side, width: side, height: side });
    s.text(s.t.count(square), [x + side + 0.45 * em, y - 0.75 * em], { anchor: "start", bold: true, size: 0.95 });
  }
  for (const [node, load] of loads.entries()) {
    const [label, style] = [s.t("illustration.pairs.load", { load }), { color: "bar", bold: true, size: 0.9 }];
    if (node > 0)
      s.text(label, [left - 0.3 * em, bottom - (rows - node + 0.5) * cellHeight], { ...style, anchor: "end" });
    if (node < rows) s.text(label, [left + (node + 0.5) * cellWidth, bottom + 0.8 * em], style);
  }
  const key = { anchor: "start", width: 2.9 * cellWidth } as const;
  s.text(s.t("illustration.pairs.square"), [left + 2.1 * cellWidth, em], key);
  s.text(s.t("illustration.pairs.half"), [left + 2.1 * cellWidth, 3.7 * em], { ...key, color: "pair", bold: true });
  drawSum(s, data);
}

function drawSum(s: Sketch, { loads, pairs, added, sum, phi }: Pairs): void {
  const { em } = s;
  const x = scale(0, loads.length * phi, 0.3 * em, s.width - 0.3 * em);
  const top = s.height - 6.4 * em;
  s.text(s.t("illustration.pairs.sum", { sum }), [x(0), top - 0.9 * em], { anchor: "start", bold: true });
  s.rect({ x: x(0), y: top, width: s.width - 0.6 * em, height: 2 * em }, dashed("line"));
  let start = 0;
  for (const { square } of pairs.slice(0, added)) {
    drawHalved(s, { x: x(start), y: top, width: x(square) - x(0), height: 2 * em });
    start += square;
  }
  for (let copy = 0; copy === 0 || (copy + 1) * phi <= sum; copy++) {
    const box = { x: x(copy * phi), y: top + 2.4 * em, width: x(phi) - x(0), height: 2 * em };
    s.rect(box, { ...stroke("accent"), fill: color("accent", 0.2) });
    s.text(s.t("illustration.phi", { phi }), [box.x + box.width / 2, box.y + em], { color: "accent", bold: true });
  }
  if (added < pairs.length) return;
  const partners = loads.length - 1;
  const sources = [
    [0, partners, s.t("illustration.pairs.own", { partners })],
    [partners, loads.length, s.t("illustration.pairs.mixed")],
  ] as const;
  for (const [from, to, words] of sources) {
    const [start, end] = [x(from * phi) + 3, x(to * phi) - 3];
    s.path(`M${start} ${top + 4.55 * em}v${0.3 * em}H${end}v${-0.3 * em}`, stroke("accent"));
    s.text(words, [(start + end) / 2, top + 5.6 * em], { color: "accent", size: 0.9 });
  }
}

export function mean(s: Sketch, { loads, pairs, phi, mean, parts, averaged }: Pairs): void {
  const { em } = s;
  const sorted = [...pairs].sort((a, b) => b.drop - a.drop);
  const y = scale(0, Math.max(phi, sorted[0]?.drop ?? 0), s.height - 4.6 * em, 2.2 * em);
  const pitch = (s.width - 8 * em) / sorted.length;
  for (const [i, { u, v, drop }] of sorted.entries()) {
    const box = { x: 0.3 * em + i * pitch, y: y(0), width: 0.86 * pitch, height: y(drop) - y(0) };
    const middle = box.x + box.width / 2;
    s.rect({ ...box, height: y(averaged ? mean : drop) - y(0) }, { fill: color("pair", 0.75) }, { key: `drop ${i}` });
    if (averaged) s.rect(box, dashed("ink", 1));
    s.text(s.t.count(drop), [middle, y(drop) - 0.6 * em], { size: 0.9, bold: true });
    for (const [row, node] of [u, v].entries()) {
      s.text(s.t.count(loads[node] ?? 0), [middle, y(0) + (0.8 + 1.1 * row) * em], { size: 0.85, color: "bar" });
    }
  }
  const right = sorted.length * pitch;
  s.text(s.t("illustration.mean.pairs"), [right / 2, s.height - 1.2 * em], { color: "bar" });
  s.text(s.t("illustration.mean.title"), [0.3 * em, em], { anchor: "start", color: "pair", bold: true });

  const whole = { x: s.width - 5.8 * em, y: y(0), width: 5.4 * em, height: y(phi) - y(0) };
  const middle = whole.x + whole.width / 2;
  s.rect(whole, { ...stroke("accent"), fill: color("accent", 0.2) });
  s.text(s.t("illustration.phi", { phi }), [middle, y(phi) - 0.9 * em], { color: "accent", bold: true, size: 1.15 });
  if (!averaged) return;
  s.rect({ ...whole, height: y(mean) - y(0) }, { fill: color("pair", 0.75) });
  for (let part = 1; part < parts; part++) s.level(y(part * mean), whole.x, whole.x + whole.width, stroke("accent"));
  s.level(y(mean), 0, whole.x, stroke("ink", 2));
  s.text(s.t("illustration.mean.mean", { mean }), [right, y(mean) - 0.9 * em], {
    anchor: "end",
    bold: true,
    size: 1.15,
  });
  s.text(s.t("illustration.mean.share", { parts }), [middle, y(0) + 1.1 * em], {
    color: "pair",
    bold: true,
    size: 1.1,
  });
}
