import { svg } from "../../base/dom.ts";
import type { Pair, Panel, Ref } from "../protocol.ts";
import type { Text } from "../words.ts";
import { bar, dot, interval, line, spread } from "./marks.ts";
import { type Scale, scaleOf, ticksOf } from "./scale.ts";
import { color, label, widthOf } from "./svg.ts";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A trial with the pixel of its dot. */
export interface Target extends Ref {
  x: number;
  y: number;
}

/** The room that a title needs above a plot area, and an x axis below it. */
export const titleHeight = 28;
export const axisHeight = 42;

function yTicks(t: Text, panel: Panel, height: number): [number, string][] {
  return ticksOf(t, panel.y, Math.max(3, height / (panel.y.log ? 32 : 36)));
}

/** The room that the y axis needs beside a plot area of some height. */
export function gutterOf(t: Text, panel: Panel, height: number): number {
  return Math.max(...yTicks(t, panel, height).map(([, text]) => widthOf(text)), 8) + (panel.y.label ? 32 : 10);
}

/** Draws a panel around its plot area. The label of the y axis and the title begin at `edge`. */
export function drawPanel(
  t: Text,
  panel: Panel,
  area: Box,
  edge: number,
  withAxis: boolean,
): { element: SVGElement; targets: Target[] } {
  const [x, y] = [scaleOf(panel.x, area.left, area.right), scaleOf(panel.y, area.bottom, area.top)];
  const element = svg("g", {}, label(panel.title, edge, area.top - 13, { fill: color("ink"), "font-weight": 600 }));
  element.append(...yAxis(t, panel, area, edge, y), ...xAxis(t, panel, area, x, withAxis));
  const reach = panel.sideways
    ? Math.max(3, Math.min(12, (area.bottom - area.top) / Math.max(10, 3.2 * panel.ranges.length)))
    : Math.min(9, Math.max(3, (area.right - area.left) / panel.ranges.length / 4));
  const targets = panel.dots.map(({ setting, seed, series, ...at }) => {
    // Dots that share a place are fanned out, each always to the same side.
    const aside = ((((seed % 1e6) * 0.618034) % 1) * 2 - 1) * (reach - 2.5);
    const target = {
      setting,
      seed,
      x: x(at.x) + (panel.sideways ? 0 : aside),
      y: y(at.y) + (panel.sideways ? aside : 0),
    };
    element.append(dot(target.x, target.y, series));
    return target;
  });
  for (const { from, to, height, series } of panel.bars)
    element.append(bar([x(from), x(to)], [y(height), y(0)], series));
  for (const { kind, series, points } of panel.lines) {
    element.append(
      line(
        kind,
        series,
        points.map((point) => [x(point[0]), y(point[1])]),
      ),
    );
  }
  const [along, across] = panel.sideways ? [x, y] : [y, x];
  const { min, max } = panel.sideways ? panel.x : panel.y;
  const ends = ([low, high]: Pair): Pair => [along(low), along(high)];
  for (const range of panel.ranges) {
    const post = { at: across(range.at), reach, sideways: panel.sideways };
    const caps = range.interval.filter((end) => min <= end && end <= max).map(along);
    element.append(
      spread(post, ends(range.spread), range.series),
      interval(post, along(range.mean), ends(range.interval), caps),
    );
  }
  return { element, targets };
}

function gridLine(d: string): SVGElement {
  return svg("path", { d, stroke: color("line"), "shape-rendering": "crispEdges" });
}

function yAxis(t: Text, panel: Panel, area: Box, edge: number, y: Scale): SVGElement[] {
  const marks = yTicks(t, panel, area.bottom - area.top).flatMap(([value, text]) => [
    gridLine(`M${area.left} ${y(value).toFixed(1)}H${area.right}`),
    label(text, area.left - 7, y(value) + 4.5, { "text-anchor": "end" }),
  ]);
  const middle = (area.top + y(Math.max(0, panel.y.min))) / 2;
  return [...marks, label(panel.y.label, -middle, edge + 12, { "text-anchor": "middle", transform: "rotate(-90)" })];
}

function xAxis(t: Text, panel: Panel, area: Box, x: Scale, withAxis: boolean): SVGElement[] {
  const ticks = ticksOf(t, panel.x, Math.max(2.5, (area.right - area.left) / (panel.x.log ? 58 : 72)));
  const grid = ticks.map(([value]) => gridLine(`M${x(value).toFixed(1)} ${area.top}V${area.bottom}`));
  if (!withAxis) return grid;
  const centred = { "text-anchor": "middle" };
  return [
    ...grid,
    svg("path", {
      d: `M${area.left} ${area.bottom}H${area.right}`,
      stroke: color("edge"),
      "shape-rendering": "crispEdges",
    }),
    ...ticks.map(([value, text]) =>
      label(text, Math.min(x(value), area.right + 8 - widthOf(text) / 2), area.bottom + 17, centred),
    ),
    label(panel.x.label, (area.left + area.right) / 2, area.bottom + 36, centred),
  ];
}
