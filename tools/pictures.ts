/** Records the README's animation from the built site: two steps in each mode. */
import { chromium } from "@playwright/test";
import gifenc from "gifenc";
import { PNG } from "pngjs";
import { launchOptions, serve } from "./browser.ts";
import { write } from "./build/tools.ts";

const [width, height] = [1280, 720];
const frameMilliseconds = 60;
const framesPerStep = 38;
const unchanged = 255;

/** Stops the stage's clock, so that frames are evenly spaced however slowly they are taken. */
function takeOverClock(): void {
  let now = performance.now();
  performance.now = (): number => now;
  const advance = async (milliseconds: number): Promise<void> => {
    now += milliseconds;
    for (const _ of [1, 2]) await new Promise((resolve) => parent.requestAnimationFrame(resolve));
  };
  Object.assign(window, { advance });
}

async function record(url: string): Promise<Uint8Array[]> {
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({ viewport: { width, height } });
  await page.goto(`${url}?speed=0.5&t=0&picks=1:0-10,2:1-11`);
  await page.waitForSelector(".status-overlay[data-status=running]", { state: "attached" });
  await page.frames()[1]?.evaluate(takeOverClock);
  const frames: Uint8Array[] = [];
  for (const mode of ["stack", "skip", "shuffle"]) {
    await page.evaluate(`evenout.set({ mode: "${mode}", t: 0 })`);
    for (let frame = 0; frame < 2 * framesPerStep; frame++) {
      if (frame % framesPerStep === 4) await page.evaluate("evenout.step()");
      await page.frames()[1]?.evaluate(`advance(${frameMilliseconds})`);
      frames.push(new Uint8Array(PNG.sync.read(await page.screenshot()).data));
    }
  }
  await browser.close();
  return frames;
}

const channels = (pixel: number): number[] => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];

/** The commonest colours stay exact, which keeps the pale bands apart; the rest are quantized. */
function paletteOf(frames: Uint8Array[]): number[][] {
  const sample = new Uint8Array(Buffer.concat(frames.filter((_, i) => i % 45 === 15)));
  const counts = new Map<number, number>();
  for (const pixel of new Uint32Array(sample.buffer)) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  const exact = [...counts].sort((a, b) => b[1] - a[1]).slice(0, 64);
  return [...exact.map(([pixel]) => channels(pixel)), ...gifenc.quantize(sample, unchanged - exact.length)];
}

function encode(frames: Uint8Array[]): Uint8Array {
  const palette = paletteOf(frames);
  const known = new Map<number, number>();
  const indexOf = (pixel: number): number => {
    const index = known.get(pixel) ?? gifenc.nearestColorIndex(palette, channels(pixel));
    known.set(pixel, index);
    return index;
  };
  const gif = gifenc.GIFEncoder();
  let before: Uint32Array | undefined;
  for (const frame of frames) {
    const pixels = new Uint32Array(frame.buffer);
    const changes = Uint8Array.from(pixels, (pixel, i) => (pixel === before?.[i] ? unchanged : indexOf(pixel)));
    const options = { delay: frameMilliseconds, transparent: Boolean(before), transparentIndex: unchanged, dispose: 1 };
    gif.writeFrame(changes, width, height, before ? options : { ...options, palette: [...palette, [0, 0, 0]] });
    before = pixels;
  }
  gif.finish();
  return gif.bytes();
}

const site = await serve();
write("docs/evenout.gif", encode(await record(site.url).finally(site.stop)));
