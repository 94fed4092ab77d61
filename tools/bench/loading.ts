/** Sizes, and the times of a first visit at 10 Mbit/s. */
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../browser.ts";
import { quick } from "../build/tools.ts";
import { type PlainServer, servePlainly } from "./plain-server.ts";
import { row } from "./report.ts";
import { folder, median, openStage, type Rig } from "./rig.ts";

const bytesPerSecond = 10e6 / 8;
const latencyMilliseconds = 20;
const rounds = Number(process.env.EVENOUT_ROUNDS ?? 5);

/** Seconds since the navigation began, and the megabytes sent until the last of them. */
type Visit = Record<"controls" | "picture" | "live" | "motion" | "answer" | "megabytes", number>;

declare global {
  interface Window {
    moments: Promise<Partial<Visit>>;
  }
}

function sizeOf(pattern: RegExp, encode = (bytes: Buffer): Buffer => bytes): number {
  const files = readdirSync(folder).filter((name) => pattern.test(name));
  if (files.length === 0) throw new Error(`No built file matches ${pattern}`);
  return files.reduce((sum, name) => sum + encode(readFileSync(join(folder, name))).length, 0);
}

function warnIfQuick(): void {
  if (quick) console.log("EVENOUT_QUICK=1: the files are larger than those that ship.");
}

export function sizes(): void {
  warnIfQuick();
  const gzip = (bytes: Buffer): Buffer => gzipSync(bytes, { level: 9 });
  const [stage, bare] = [sizeOf(/^(stage|decoder)-.*bin$/), sizeOf(/^bare.wasm$/, gzip)];
  row("the stage and its decoder, as they ship", "KB", [stage / 1e3, bare / 1e3]);
  row("the lab, as it ships", "KB", [sizeOf(/^lab-.*bin$/) / 1e3]);
  row("page, script and style, gzipped", "KB", [sizeOf(/^(index.html|page-|frame-)/, gzip) / 1e3], {
    must: 100,
    goal: 50,
    atMost: true,
  });
  row("the single file", "MB", [sizeOf(/^evenout.html$/) / 1e6], { must: 6.5, goal: 5, atMost: true });
}

/** Runs in Evenout's page. What is shown counts from the end of the frame that shows it. */
function watchEvenout(usesControl: boolean): void {
  const when = (holds: () => unknown): Promise<number> =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!holds()) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() / 1000)));
      });
      observer.observe(document, { childList: true, subtree: true, attributes: true });
    });
  const find = (selector: string): HTMLInputElement | null => document.querySelector(selector);
  const isLive = (): boolean => find(".status-overlay[data-status=running]") !== null;
  const controls = when(() => find(".slider"));
  if (usesControl) {
    // Only Go can tell the loads of 13 nodes.
    const answer = when(() => isLive() && find("#spoken")?.textContent.includes("The 13 loads"));
    window.moments = controls.then(async () => {
      const field = find(".slider-n input[type=text]");
      if (field) field.value = "13";
      field?.dispatchEvent(new Event("change", { bubbles: true }));
      return { answer: await answer };
    });
    return;
  }
  // The counter alone is no motion: in the poster, a chip must also have left its place by a pixel.
  const chipMoved = when(() => Number(find("[data-readout=t]")?.textContent) > 0).then(async (began) => {
    const hasMoved = (chip: Element): boolean => {
      const { e, f } = new DOMMatrix(getComputedStyle(chip).transform);
      return Math.hypot(e, f) >= 1;
    };
    if (isLive()) return began;
    while (!isLive() && ![...document.querySelectorAll(".poster rect")].some(hasMoved)) {
      await new Promise(requestAnimationFrame);
    }
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() / 1000;
  });
  window.moments = Promise.all([controls, when(() => find(".poster svg") || isLive()), when(isLive), chipMoved]).then(
    ([controls, picture, live, motion]) => ({ controls, picture, live, motion }),
  );
}

/** Runs in the baseline's page, and counts alike. Ebitengine asks for its first animation frame once it has drawn. */
function watchBaseline(): void {
  const request = window.requestAnimationFrame.bind(window);
  window.moments = new Promise((resolve) => {
    window.requestAnimationFrame = (callback): number => {
      request(() => setTimeout(() => resolve({ picture: performance.now() / 1000 })));
      return request(callback);
    };
  });
}

function visit(
  rig: Rig,
  server: PlainServer,
  path: string,
  watch: (usesControl: boolean) => void,
  usesControl = false,
): Promise<Partial<Visit>> {
  return rig.inPage(async (page) => {
    const tools = await page.context().newCDPSession(page);
    await tools.send("Network.enable");
    await tools.send("Network.emulateNetworkConditions", {
      offline: false,
      latency: latencyMilliseconds,
      downloadThroughput: bytesPerSecond,
      uploadThroughput: bytesPerSecond,
    });
    await page.addInitScript(watch, usesControl);
    const before = server.sent();
    await page.goto(server.url + path);
    const moments = await page.evaluate(() => window.moments);
    return { ...moments, megabytes: (server.sent() - before) / 1e6 };
  });
}

export async function loading(rig: Rig): Promise<void> {
  warnIfQuick();
  const server = await servePlainly(folder);
  const [ours, bare]: [Partial<Visit>[], Partial<Visit>[]] = [[], []];
  try {
    for (let round = 0; round < rounds; round++) {
      const used = await visit(rig, server, "index.html", watchEvenout, true);
      ours.push({ ...used, ...(await visit(rig, server, "index.html", watchEvenout)) });
      bare.push(await visit(rig, server, "bare.html?100", watchBaseline));
    }
  } finally {
    server.stop();
  }
  const of = (visits: Partial<Visit>[], key: keyof Visit): number => median(visits.map((v) => v[key] ?? Number.NaN));
  const besideBare = (key: keyof Visit): [number, number] => [of(ours, key), of(bare, "picture")];
  row("bytes until it plays", "MB", [of(ours, "megabytes")], { must: 3, goal: 2.5, atMost: true });
  row("bytes of the baseline, gzipped", "MB", [of(bare, "megabytes")]);
  row("controls on show at 10 Mbit/s", "s", [of(ours, "controls")]);
  row("first picture at 10 Mbit/s", "s", besideBare("picture"), { must: 0.17, goal: 0.1, atMost: true });
  row("live stage at 10 Mbit/s", "s", besideBare("live"), { must: 1, atMost: true });
  row("first motion at 10 Mbit/s", "s", besideBare("motion"), { must: 1, goal: 0.3, atMost: true });
  row("a control's first answer at 10 Mbit/s", "s", besideBare("answer"));
  row("programs downloaded on a second visit", "KB", [await secondVisit(rig)], { must: 0, atMost: true });
}

/** Uses a profile on disk, as a reader has. */
async function secondVisit(rig: Rig): Promise<number> {
  const profile = mkdtempSync(join(tmpdir(), "evenout-"));
  let bytes = Number.NaN;
  for (let count = 0; count < 2; count++) {
    const context = await chromium.launchPersistentContext(profile, { ...launchOptions, baseURL: rig.url });
    const page = await context.newPage();
    await openStage(page, "");
    bytes = await page.evaluate(() => {
      const files = performance.getEntriesByType("resource") as PerformanceResourceTiming[];
      const programs = files.filter(({ name }) => name.endsWith(".bin"));
      return programs.length > 0 ? programs.reduce((sum, file) => sum + file.transferSize, 0) : Number.NaN;
    });
    await context.close();
  }
  rmSync(profile, { recursive: true });
  return bytes / 1e3;
}
