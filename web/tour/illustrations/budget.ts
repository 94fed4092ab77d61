/** What fits in an area of n: one tall tower, or a few tall nodes. */
import type { Budget } from "../../generated/illustrations.ts";
import { scattered } from "./points.ts";
import { color, dashed, type Point, type Sketch, scale, stroke } from "./sketch.ts";

export function tower(s: Sketch, { n, side, reach, height, area, fits, full }: Budget): void {
  const { em } = s;
  const [tallest, ground] = [1.2 * side, 0.12 * side];
  const unit = Math.min((s.height - 2.4 * em) / (tallest + ground), (s.width - 11 * em) / tallest);
  const y = scale(0, 1, s.height - 1.8 * em - ground * unit, s.height - 1.8 * em - (ground + 1) * unit);
  const pitch = 1.2 * em;
  const towerNode = Math.round((s.width - side * unit) / 2 / pitch) - 1;
  for (let node = 0; (node + 1) * pitch < s.width; node++) {
    const [top, name] = node === towerNode ? [height, "pair"] : [0, "bar"];
    s.rect(
      { x: node * pitch + 2, y: y(-ground), width: pitch - 2, height: y(top) - y(-ground) },
      { fill: color(name) },
    );
  }
  const corner = (towerNode + 1) * pitch;
  const name = fits ? "pair" : "danger";
  s.rect(
    { x: corner, y: y(0), width: height * unit, height: -height * unit },
    { ...stroke(name), fill: color(name, 0.2) },
  );
  s.rect({ x: corner, y: y(0), width: side * unit, height: -side * unit }, dashed("accent", 2));
  s.level(y(reach), 0, s.width, dashed("band", 1.5));
  s.text(s.t("illustration.tower.goal", { reach }), [corner + (side - 1.5) * unit, y(reach) + 0.8 * em], {
    anchor: "end",
    color: "band",
  });
  s.text(s.t("illustration.average"), [s.width, y(0) - 0.7 * em], { anchor: "end", size: 0.9 });
  s.text(s.t("illustration.tower.others"), [s.width / 2, s.height - 0.8 * em], { color: "bar" });

  const limit = { color: "accent", bold: true };
  s.text(s.t("illustration.tower.limit", { n }), [corner + (side * unit) / 2, y(side) - 0.9 * em], limit);
  // The side would give the page's question away.
  if (full)
    s.bracket(corner + side * unit + 0.6 * em, y(0), y(side), 1, s.t("illustration.tower.root", { side }), limit);
  s.bracket(corner - pitch - 0.5 * em, y(0), y(height), -1, s.t("illustration.tower.height", { height }), {
    color: name,
    bold: true,
  });
  const square = s.t("illustration.tower.square", { height, area });
  if (height * unit > 9 * em)
    s.text(square, [corner + (height * unit) / 2, y(0.6 * height)], { color: name, bold: true, size: 1.15 });
  else s.text(square, [corner + height * unit + 0.4 * em, y(height / 2)], { color: name, bold: true, anchor: "start" });
}

export function budget(s: Sketch, data: Budget): void {
  const { em } = s;
  const { n, side, nodes, height, area, fits } = data;
  const size = Math.min(s.width / 2 - 1.2 * em, s.height - 12.6 * em);
  const top = 3.2 * em + (s.height - 12.6 * em - size) / 2;
  const [areaColumn, nodeColumn] = [s.column(0, 2), s.column(1, 2)];
  const wrap = { width: areaColumn.width - 0.6 * em };
  const name = fits ? "pair" : "danger";

  const [left, tile, perRow] = [areaColumn.middle - size / 2, (size * height) / side, side / height];
  s.text(s.t("illustration.tower.limit", { n }), [areaColumn.middle, top - 2.2 * em], {
    ...wrap,
    color: "accent",
    bold: true,
  });
  for (let i = 0; i < nodes; i++) {
    const box = {
      x: left + (i % perRow) * tile,
      y: top + size - (Math.floor(i / perRow) + 1) * tile,
      width: tile,
      height: tile,
    };
    s.rect(box, { ...stroke(name, 1), fill: color(name, 0.2) });
    s.text(s.t("illustration.budget.tile", { height }), [box.x + tile / 2, box.y + tile / 2], {
      color: name,
      size: 0.9,
    });
  }
  s.rect({ x: left, y: top, width: size, height: size }, dashed("accent", 2));
  const used = s.t(fits ? "illustration.budget.used" : "illustration.budget.tooMany", { area });
  s.text(used, [areaColumn.middle, top + size + em], { color: name, bold: true });

  const [first, pitch] = [nodeColumn.middle - size / 2, size / side];
  s.text(s.t("illustration.budget.nodes", { n }), [nodeColumn.middle, top - 2.2 * em], {
    ...wrap,
    color: "bar",
    bold: true,
  });
  const rows = Array.from(
    { length: side },
    (_, row) => `M${first + pitch / 2} ${top + (row + 0.5) * pitch}h${size - pitch / 2}`,
  );
  s.path(rows.join(""), { ...stroke("bar", 0.5 * pitch), "stroke-dasharray": `0 ${pitch}`, "stroke-linecap": "round" });
  for (let i = 0; i < nodes; i++) {
    const [column, row] = scattered(i).map((share) => Math.floor(share * side)) as Point;
    s.dot([first + (column + 0.5) * pitch, top + (row + 0.5) * pitch], 0.8 * pitch, {
      ...stroke("card", 1),
      fill: color(name),
    });
  }
  s.text(s.t("illustration.budget.high", { nodes }), [nodeColumn.middle, top + size + em], { color: name, bold: true });
  if (data.full) drawChance(s);
}

function drawChance(s: Sketch): void {
  const { em } = s;
  const top = s.height - 6.6 * em;
  for (const [i, factor] of (["drawn", "low", "both"] as const).entries()) {
    const { left, middle, width } = s.column(i, 3);
    const name = factor === "both" ? "band" : "edge";
    s.rect({ x: left + 0.7 * em, y: top, width: width - 1.4 * em, height: 6.3 * em }, { ...stroke(name), rx: 8 });
    s.text(s.t(`illustration.budget.${factor}Chance`), [middle, top + 1.3 * em], { bold: true, size: 1.3 });
    s.text(s.t(`illustration.budget.${factor}`), [middle, top + 2.9 * em], { width: width - 2 * em, size: 0.95 });
    if (i > 0) s.text(i === 1 ? "×" : "=", [left, top + 3 * em], { bold: true, size: 1.2 });
  }
}
