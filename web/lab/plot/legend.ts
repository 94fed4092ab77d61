import { svg } from "../../base/dom.ts";
import type { Key } from "../protocol.ts";
import { dot, interval, line, spread } from "./marks.ts";
import { label, widthOf } from "./svg.ts";

const lineHeight = 22;
const gap = 18;

/** Lays the keys out in as many lines as the width needs. */
export function legend(keys: Key[], width: number, top: number): { element: SVGElement; bottom: number } {
  const element = svg("g");
  let [x, y] = [0, top + lineHeight / 2];
  for (const key of keys) {
    const [mark, markWidth] = sampleOf(key);
    const needed = markWidth + 7 + widthOf(key.label);
    if (x > 0 && x + needed > width) [x, y] = [0, y + lineHeight];
    element.append(
      svg("g", { transform: `translate(${Math.round(x) + 2} ${y})` }, mark, label(key.label, markWidth + 7, 4.5)),
    );
    x += needed + gap;
  }
  return { element, bottom: y + lineHeight / 2 };
}

function sampleOf({ kind, series }: Key): [mark: SVGElement, width: number] {
  const post = { at: 0, reach: 5, sideways: true };
  switch (kind) {
    case "dot":
      return [dot(3, 0, series, 0.8), 6];
    case "spread":
      return [spread(post, [0, 20], series), 20];
    case "interval":
      return [interval(post, 8, [0, 16]), 16];
    default:
      return [
        line(kind, series, [
          [0, 0],
          [31, 0],
        ]),
        31,
      ];
  }
}
