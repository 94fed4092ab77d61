/** Reads the bar chart back from its pixels. */
import { palette } from "./helpers.ts";

const channels = (hex) => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));

/** How far the nodes that take no part in a step fade. */
const dimmed = 0.7;

function rampOf(theme, fade) {
  const mix = (a, b, share) => a.map((value, c) => value + (b[c] - value) * share);
  const stops = [0, 1, 2, 3, 4].map((i) => channels(palette[theme][`ramp${i}`]));
  const between = (a, b) => Array.from({ length: 32 }, (_, i) => mix(a, b, i / 31));
  const colors = [channels(palette[theme].bar), ...stops.slice(1).flatMap((stop, i) => between(stops[i], stop))];
  return colors.map((color) => mix(color, channels(palette[theme].card), fade));
}

/** For each column of pixels, the rows that have the colour of a token or a bar. */
export function tokenRows(image, theme = "light", fade = 0) {
  const ramp = rampOf(theme, fade);
  const known = new Map();
  const isToken = (pixel) => {
    const key = (pixel[0] << 16) | (pixel[1] << 8) | pixel[2];
    if (!known.has(key))
      known.set(
        key,
        ramp.some((color) => color.every((value, c) => Math.abs(value - pixel[c]) < 5)),
      );
    return known.get(key);
  };
  const rows = Array.from({ length: image.height }, (_, y) => y);
  return Array.from({ length: image.width }, (_, x) => rows.filter((y) => isToken(image.at(x, y))));
}

/** The soft edge of a line or a letter may have a pale token's colour, but not for four rows. */
const inRuns = (rows) =>
  rows.filter((y, i) => [0, 1, 2, 3].some((k) => rows[i - k] === y - k && rows[i - k + 3] === y - k + 3));

/** The bars from left to right. A node without tokens has none. */
export function barsOf(image, theme = "light") {
  const bars = [];
  const pale = tokenRows(image, theme, dimmed);
  for (const [x, lit] of tokenRows(image, theme).entries()) {
    const rows = lit.length >= 3 ? lit : inRuns(pale[x]);
    // A pale chip's number breaks its runs, but not its bar.
    if (rows.length < 3 && pale[x].length >= 3 && bars.at(-1)?.right === x - 1) bars.at(-1).right = x;
    if (rows.length < 3) continue;
    const bar = bars.at(-1)?.right === x - 1 ? bars.at(-1) : bars[bars.push({ left: x, top: Infinity, bottom: 0 }) - 1];
    Object.assign(bar, { right: x, top: Math.min(bar.top, rows[0]), bottom: Math.max(bar.bottom, rows.at(-1)) });
  }
  return bars.filter((bar) => bar.right - bar.left > 4);
}

/** The loads that the bars show, given the load of the tallest. */
export function loadsOf(bars, tallest) {
  const heights = bars.map((bar) => bar.bottom - bar.top + 3);
  return heights.map((height) => Math.round((height / Math.max(...heights)) * tallest));
}

/** The point on the page of a height on a node, where every node up to it has a bar. */
export async function pointOf(page, bars, loads, node, height) {
  const box = await page.locator(".picture").boundingBox();
  const unit = (bars[0].bottom - bars[0].top + 2) / loads[0];
  return [box.x + (bars[node].left + bars[node].right) / 2, box.y + bars[0].bottom - (height + 0.5) * unit];
}
