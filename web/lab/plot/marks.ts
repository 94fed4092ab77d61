/** The marks of a plot, in pixels. The panels and the legend share them. */

import { svg } from "../../base/dom.ts";
import type { LineKind, Pair } from "../protocol.ts";
import { color } from "./svg.ts";

const seriesColors = ["accent", "pair", "band", "shuffle", "bar", "followed"];
/** Dashes tell traces apart where colour cannot. */
const seriesDashes = ["none", "1 5", "9 5", "10 5 1 5", "4 5", "16 5"];

function colorOf(series: number): string {
  return color(seriesColors[series] ?? "muted");
}

export function dot(x: number, y: number, series: number, opacity = 0.3): SVGElement {
  return svg("circle", { cx: x, cy: y, r: 2.2, fill: colorOf(series), "fill-opacity": opacity });
}

export function bar([left, right]: Pair, [top, bottom]: Pair, series: number): SVGElement {
  const gap = right - left > 4 ? 0.5 : 0;
  const height = Math.max(bottom - top, 1);
  return svg("rect", {
    x: left + gap,
    y: bottom - height,
    width: Math.max(right - left - 2 * gap, 1),
    height,
    fill: colorOf(series),
    "fill-opacity": 0.85,
  });
}

export function line(kind: LineKind, series: number, points: Pair[]): SVGElement {
  const [stroke, width, dashes, opacity] = {
    fit: [color("pair"), 2, "7 6", 1],
    trend: [color("band"), 1.5, "none", 1],
    rule: [color("ink"), 1, "3 4", 0.7],
    trace: [colorOf(series), 2.5, seriesDashes[series] ?? "none", 1],
    echo: [colorOf(series), 1, "none", 0.16],
  }[kind] as [string, number, string, number];
  return svg("polyline", {
    points: points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" "),
    fill: "none",
    stroke,
    "stroke-width": width,
    "stroke-dasharray": dashes,
    "stroke-opacity": opacity,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  });
}

/** Where a mean stands: at a pixel across the direction of its values, with room to either side. */
export interface Post {
  at: number;
  reach: number;
  sideways: boolean;
}

export function spread({ at, reach, sideways }: Post, ends: Pair, series: number): SVGElement {
  const [from, length] = [Math.min(...ends), Math.abs(ends[1] - ends[0])];
  const box = sideways
    ? { x: from, y: at - reach, width: length, height: 2 * reach }
    : { x: at - reach, y: from, width: 2 * reach, height: length };
  return svg("rect", { ...box, rx: 3, fill: colorOf(series), "fill-opacity": 0.12, stroke: colorOf(series) });
}

/** A long stroke at the mean, and a whisker over its interval. An end that lies beyond the axis gets no cap. */
export function interval(
  { at, reach, sideways }: Post,
  mean: number,
  [low, high]: Pair,
  caps = [low, high],
): SVGElement {
  const point = (along: number, across: number): string =>
    (sideways ? [along, at + across] : [at + across, along]).map((pixel) => pixel.toFixed(1)).join(" ");
  const across = (along: number, half: number): string => `M${point(along, -half)}L${point(along, half)}`;
  const d = `${across(mean, reach + 2)}M${point(low, 0)}L${point(high, 0)}${caps.map((end) => across(end, 3)).join("")}`;
  return svg("path", { d, fill: "none", stroke: color("ink"), "stroke-width": 1.6, "stroke-linecap": "round" });
}
