/** The first picture of the default page in English, which the page carries. tools/poster makes it, and explains the tiles. */
import { gunzipSync } from "fflate";
import type { App } from "../app/app.ts";
import { h } from "../base/dom.ts";
import { english } from "../base/language.ts";
import { parseSvg } from "../base/svg-text.ts";
import { fromBase85 } from "../loader/base85.ts";
import { plainName } from "../stage/fields.ts";
import type { Field, Message } from "../stage/protocol.ts";
import { PlayedSteps, type Step } from "./poster-steps.ts";

type Size = [width: number, height: number];

interface Tile {
  from: Size;
  to: Size;
  numbers: [origin: number[], widest: number[], tallest: number[]];
}

interface Pictures {
  stepsPerPoint: number;
  colors: [light: string, dark: string][];
  templates: { text: string; tiles: Tile[] }[];
}

interface PosterData extends Record<"moving" | "still", { update: Message; pictures: number; steps: Step[] }> {
  zoom: [width: number, height: number, greatest: number];
  pictures: Pictures[];
}

/** Any other name may change the picture. Course platforms and newsletters add the last kind. */
const harmless = /^(theme|show|lang|utm_\w+)$/;

export function showDefaultPoster(app: App, fields: Field[]): void {
  const packed = document.getElementById("default-poster")?.textContent;
  if (!packed || app.wantedLanguage !== english.code || !fields.every((field) => harmless.test(plainName(field))))
    return;
  // The browser's own gzip is asynchronous, and would miss the page's first frame.
  const data: PosterData = JSON.parse(new TextDecoder().decode(gunzipSync(fromBase85(packed))));
  const { poster, element: area } = app.figure.lifecycle;
  const variant = matchMedia("(prefers-reduced-motion: reduce)").matches ? data.still : data.moving;
  const pictures = data.pictures[variant.pictures];
  if (!poster.wanted || !pictures?.templates) return;
  // The readouts and the caption take their room now, so that the picture need not move for them later.
  app.figure.preview(variant.update);
  const holder = h("div", { "aria-hidden": "true" });
  const steps = new PlayedSteps(app.figure, holder, variant.steps);
  poster.steps = steps;
  let drawnFor = "";
  const draw = (): void => {
    const [width, height, dark] = [area.clientWidth, area.clientHeight, app.dark.value ?? false];
    const wantedFor = `${width} ${height} ${dark}`;
    if (!poster.wanted || width === 0 || height === 0 || wantedFor === drawnFor) return;
    drawnFor = wantedFor;
    const zoom = Math.max(1, Math.min(width / data.zoom[0], height / data.zoom[1], data.zoom[2]));
    holder.replaceChildren(parseSvg(svgAt(pictures, [width / zoom, height / zoom], dark)));
    steps.moveChips();
  };
  new ResizeObserver(draw).observe(holder);
  app.dark.watch(draw);
  poster.show(holder);
}

function svgAt({ stepsPerPoint, colors, templates }: Pictures, size: Size, dark: boolean): string {
  const { text, tile } = templates
    .flatMap(({ text, tiles }) => tiles.map((tile) => ({ text, tile })))
    .reduce((best, next) => (distance(next.tile, size) < distance(best.tile, size) ? next : best));
  const share = (axis: 0 | 1): number => (size[axis] - tile.from[axis]) / Math.max(tile.to[axis] - tile.from[axis], 1);
  const [[origin, widest, tallest], x, y] = [tile.numbers, share(0), share(1)];
  let sum = 0;
  const values = origin.map((step, i) => (sum += (1 - x - y) * step + x * (widest[i] ?? 0) + y * (tallest[i] ?? 0)));
  return text
    .replace(/\{(\d+)\}/g, (_, index: string) => ((values[Number(index)] ?? 0) / stepsPerPoint).toFixed(2))
    .replace(/\[(\d+)\]/g, (_, index: string) => colors[Number(index)]?.[dark ? 1 : 0] ?? "none");
}

function distance({ from, to }: Tile, [width, height]: Size): number {
  return Math.max(from[0] - width, 0, width - to[0]) + Math.max(from[1] - height, 0, height - to[1]);
}
