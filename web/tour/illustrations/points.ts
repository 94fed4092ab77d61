import type { Point as Change } from "../../generated/illustrations.ts";
import type { Point, Scale } from "./sketch.ts";

/** The line of a value that jumps at each change and holds until step `end`. */
export function staircase(changes: Change[], end: number, x: Scale, y: Scale): Point[] {
  return changes.flatMap(({ t, value }, i): Point[] => [
    [x(t), y(value)],
    [x(changes[i + 1]?.t ?? end), y(value)],
  ]);
}

/** Point i of the R2 sequence in the unit square. Its first k points are spread evenly, for every k. */
export function scattered(i: number): Point {
  return [(0.5 + i * 0.7548776662) % 1, (0.5 + i * 0.569840291) % 1];
}
