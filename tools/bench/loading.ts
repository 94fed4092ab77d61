import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium, type Page } from "@playwright/test";
import { launchOptions } from "../browser.ts";
import { timeFrames } from "./frames.ts";
import { row } from "./report.ts";
import { folder, inTurns, openStage, type Rig } from "./rig.ts";

function gzipped(pattern: RegExp): number {
  const files = readdirSync(folder).filter((name) => pattern.test(name));
  return files.reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, name)), { level: 9 }).length, 0);
}

export function sizes(): void {
  row("the stage's wasm, gzipped", "KB", [gzipped(/^stage-.*wasm$/) / 1e3, gzipped(/^bare.wasm$/) / 1e3], {
    must: 1.15,
    goal: 1.05,
    atMost: true,
  });
  row("page, script and style, gzipped", "KB", [gzipped(/^(index.html|page-|frame-)/) / 1e3], {
    must: 100,
    goal: 50,
    atMost: true,
  });
  row("the single file", "MB", [statSync(join(folder, "evenout.html")).size / 1e6], { must: 7, atMost: true });
}

export async function loading(rig: Rig): Promise<void> {
  const throttled = (until: (page: Page) => Promise<unknown>) => (): Promise<number> =>
    rig.inPage(async (page) => {
      const tools = await page.context().newCDPSession(page);
      const speed = 10e6 / 8;
      await tools.send("Network.enable");
      await tools.send("Network.emulateNetworkConditions", {
        offline: false,
        latency: 20,
        downloadThroughput: speed,
        uploadThroughput: speed,
      });
      await page.addInitScript(timeFrames);
      const began = performance.now();
      await until(page);
      return (performance.now() - began) / 1000;
    });
  const polling = { polling: 20 };
  const bare = throttled(async (page) => {
    await page.goto("bare.html?100");
    await page.waitForFunction(() => window.firstFrameAt, null, polling);
  });
  const until = (selector: string, text = ""): (() => Promise<number>) =>
    throttled(async (page) => {
      await page.goto("index.html", { waitUntil: "commit" });
      await page.waitForFunction(
        ([s = "", t = ""]) => document.querySelector(s)?.textContent?.includes(t),
        [selector, text],
        polling,
      );
    });
  // The server compresses a file on its first request.
  await Promise.all([bare(), until(".status-overlay[data-status=running]")()]);
  row("controls on show at 10 Mbit/s", "s", [await until(".slider")()]);
  row("first picture at 10 Mbit/s", "s", await inTurns(3, until(".status-overlay[data-status=running]"), bare));
  row("first motion at 10 Mbit/s", "s", await inTurns(3, until("[data-readout=t]", "1"), bare));
  row("wasm downloaded on a second visit", "KB", [await secondVisit(rig)], { must: 0, atMost: true });
}

/** Uses a profile on disk, as a reader has. */
async function secondVisit(rig: Rig): Promise<number> {
  const profile = mkdtempSync(join(tmpdir(), "evenout-"));
  let bytes = Number.NaN;
  for (let visit = 0; visit < 2; visit++) {
    const context = await chromium.launchPersistentContext(profile, { ...launchOptions, baseURL: rig.url });
    const page = await context.newPage();
    await openStage(page, "");
    bytes = await page.evaluate(() => {
      const files = performance.getEntriesByType("resource") as PerformanceResourceTiming[];
      return files.find(({ name }) => name.endsWith(".wasm"))?.transferSize ?? Number.NaN;
    });
    await context.close();
  }
  rmSync(profile, { recursive: true });
  return bytes / 1e3;
}
