/** The values that a slider stops at: logarithmic, round, and every whole number at first. */

const fine = [10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 24, 26, 28, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90];
const coarse = [10, 15, 20, 25, 30, 40, 50, 60, 80];
const everyWholeUpTo = 32;

export function sliderStops(min: number, max: number): number[] {
  const whole = Number.isInteger(min);
  const stops = new Set([min, max]);
  for (let value = 0; whole && value <= everyWholeUpTo; value++) stops.add(value);
  for (let power = whole ? 0 : -2; 10 ** power < max; power++) {
    for (const digits of whole ? fine : coarse) stops.add(Number(`${digits}e${power}`));
  }
  return [...stops].filter((value) => value >= min && value <= max).sort((a, b) => a - b);
}

export function nearestStop(stops: number[], value: number): number {
  const distances = stops.map((stop) => Math.abs(stop - value));
  return Math.max(0, distances.indexOf(Math.min(...distances)));
}
