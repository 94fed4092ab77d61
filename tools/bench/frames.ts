import type { Page } from "@playwright/test";
import { row } from "./report.ts";
import { inTurns, openStage, type Rig } from "./rig.ts";

declare global {
  interface Window {
    frameTimes: number[];
  }
}

/** Go does all of a frame's work, WebGL calls included, inside this callback. */
export function timeFrames(): void {
  const request = window.requestAnimationFrame.bind(window);
  window.frameTimes = [];
  window.requestAnimationFrame = (callback): number => {
    return request((time) => {
      const began = performance.now();
      callback(time);
      window.frameTimes.push(performance.now() - began);
    });
  };
}

/** The timer is coarse, so this is the mean of the middle half of the frames. */
async function frameTime(page: Page, frames: number): Promise<number> {
  const frame = page.frames().at(-1);
  const warmUp = 30;
  await frame?.waitForFunction((count) => window.frameTimes.length > count, warmUp + frames, {
    polling: 200,
    timeout: 120_000,
  });
  const times = ((await frame?.evaluate(() => window.frameTimes)) ?? []).slice(warmUp).sort((a, b) => a - b);
  const middle = times.slice(times.length / 4, (3 * times.length) / 4);
  return middle.reduce((sum, time) => sum + time, 0) / middle.length;
}

function measure(rig: Rig, open: (page: Page) => Promise<unknown>, count: number): () => Promise<number> {
  return () =>
    rig.inPage(async (page) => {
      await page.addInitScript(timeFrames);
      await open(page);
      return frameTime(page, count);
    });
}

/** Measures the frames of a run that plays five turns a second. */
export function stageFrames(rig: Rig, query: string): () => Promise<number> {
  return measure(rig, (page) => openStage(page, `${query}&speed=5`), 120);
}

export async function frames(rig: Rig): Promise<void> {
  const stage = (query: string): (() => Promise<number>) => stageFrames(rig, query);
  const bare = measure(rig, (page) => page.goto("bare.html?20000"), 20);
  row("Go time a frame, 20,000 tokens", "ms", await inTurns(3, stage("n=200&m=20000"), bare), {
    must: 0.1,
    goal: 0.05,
    atMost: true,
  });
  row(
    "Go time a frame, n = 100,000 to 10,000",
    "ms",
    await inTurns(3, stage("n=100000&m=1e6"), stage("n=10000&m=1e6")),
    { must: 10, goal: 3, atMost: true },
  );
  const tokens = "n=1000&m=100000";
  row(
    "Go time a frame, heights to bars, 100,000 tokens",
    "ms",
    await inTurns(3, stage(`${tokens}&view=heights`), stage(`${tokens}&view=bars`)),
    { must: 1.5, goal: 1, atMost: true },
  );
}
