/** A figure as SVG, so that the saved plot scales and its text stays text. */

import { svg } from "../../base/dom.ts";
import { fontFamily } from "../../base/font.ts";
import type { Figure, Report } from "../protocol.ts";
import type { Text } from "../words.ts";
import { legend } from "./legend.ts";
import { axisHeight, drawPanel, gutterOf, type Target, titleHeight } from "./panel.ts";
import { color, fontSize, label, widthOf } from "./svg.ts";

const sideBySideFrom = 640;
const columnGap = 24;
/** Room for the last tick's text. */
const rightMargin = 10;

export interface Drawing {
  element: SVGElement;
  height: number;
  targets: Target[];
}

export function drawFigure(t: Text, { panels, stacked, legend: keys }: Figure, width: number): Drawing {
  const columns = stacked || width < sideBySideFrom ? 1 : panels.length;
  const columnWidth = (width - (columns - 1) * columnGap) / columns;
  const areaHeight = Math.round(
    stacked
      ? Math.min(Math.max(width / 9.5, 90), 130)
      : Math.min(Math.max(columnWidth * 0.7, 190), columns > 1 ? 440 : 280),
  );
  const gutters = panels.map((panel) => gutterOf(t, panel, areaHeight));
  const element = svg("g", { "font-family": fontFamily, "font-size": fontSize });
  const targets: Target[] = [];
  let top = 0;
  for (const [i, panel] of panels.entries()) {
    const edge = (i % columns) * (columnWidth + columnGap);
    const left = edge + (stacked ? Math.max(...gutters) : (gutters[i] ?? 0));
    const area = {
      left,
      right: edge + columnWidth - rightMargin,
      top: top + titleHeight,
      bottom: top + titleHeight + areaHeight,
    };
    const withAxis = !stacked || i === panels.length - 1;
    const drawn = drawPanel(t, panel, area, edge, withAxis);
    element.append(drawn.element);
    targets.push(...drawn.targets);
    if ((i + 1) % columns === 0) top = area.bottom + (withAxis ? axisHeight + 6 : 8);
  }
  const key = legend(keys, width, top);
  element.append(key.element);
  return { element, targets, height: key.bottom };
}

/** A file that needs no page: with its headline, its caption and the present colours. */
export function standalone(t: Text, { headline, figure }: Report, themed: Element): string {
  const [margin, headHeight] = [24, 84];
  const inner = Math.ceil(Math.max(960, widthOf(figure.caption)));
  const drawing = drawFigure(t, figure, inner);
  const [width, height] = [inner + 2 * margin, headHeight + drawing.height + margin];
  drawing.element.setAttribute("transform", `translate(${margin} ${headHeight})`);
  const file = svg(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": fontFamily },
    svg("title", {}, headline),
    svg("rect", { width, height, fill: color("card") }),
    label(headline, margin, 42, { fill: color("ink"), "font-size": 20, "font-weight": 700 }),
    label(figure.caption, margin, 65, { "font-size": fontSize }),
    drawing.element,
  );
  const theme = getComputedStyle(themed);
  return new XMLSerializer()
    .serializeToString(file)
    .replace(/var\((--\w+)\)/g, (_, name: string) => theme.getPropertyValue(name).trim());
}
