import type { Axis } from "../protocol.ts";
import type { Text } from "../words.ts";

/** Turns a value into a pixel. */
export type Scale = (value: number) => number;

export function scaleOf({ log, min, max }: Axis, from: number, to: number): Scale {
  const place = log ? Math.log : Number;
  return (value) =>
    from + ((to - from) * (place(Math.min(Math.max(value, min), max)) - place(min))) / (place(max) - place(min));
}

/** At most about so many values to mark, each with its text. */
export function ticksOf(t: Text, axis: Axis, most: number): [value: number, text: string][] {
  if (axis.names.length > 0) return [...axis.names.entries()];
  const values = axis.log ? decades(axis, most) : evenSteps(axis, most);
  // One way of writing for the whole axis.
  const inFull = axis.max < (axis.log ? 1e5 : 1e7);
  return values.map((value) => [value, inFull || value === 0 ? t.count(value) : t.scientific(value)]);
}

function multiples(step: number, min: number, max: number): number[] {
  const first = Math.ceil(min / step - 1e-9);
  return Array.from({ length: Math.floor(max / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}

/** No quantity is negative: an axis reaches below 0 only to make room. */
function evenSteps({ min, max, whole }: Axis, most: number): number[] {
  const low = Math.max(min, 0);
  const least = Math.max((max - low) / most, whole ? 1 : 0.01);
  const power = 10 ** Math.floor(Math.log10(least));
  return multiples(power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10), low, max);
}

function decades(axis: Axis, most: number): number[] {
  const [low, high] = [Math.log10(axis.min), Math.log10(axis.max)];
  const powers = multiples(Math.ceil((high - low) / most), low, high);
  return powers.length > 1 ? powers.map((power) => Number(`1e${power}`)) : evenSteps(axis, most - 1);
}
