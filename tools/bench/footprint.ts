import type { Page } from "@playwright/test";
import { row } from "./report.ts";
import { openStage, type Rig } from "./rig.ts";

declare global {
  interface Window {
    wasmMemory?: WebAssembly.Memory;
  }
}

function exposeMemory(): void {
  const instantiate = WebAssembly.instantiate;
  Object.assign(WebAssembly, {
    async instantiate(module: WebAssembly.Module, imports: WebAssembly.Imports): Promise<unknown> {
      const made = await instantiate(module, imports);
      // Brotli's decoder starts from bytes, which gives no bare instance.
      if (made instanceof WebAssembly.Instance) window.wasmMemory = made.exports.mem as WebAssembly.Memory;
      return made;
    },
  });
}

/** The wasm's memory and the collected JavaScript heap, in megabytes. */
async function megabytes(page: Page): Promise<number> {
  const tools = await page.context().newCDPSession(page);
  await tools.send("HeapProfiler.collectGarbage");
  const { usedSize } = await tools.send("Runtime.getHeapUsage");
  const wasm = await page
    .frames()
    .at(-1)
    ?.evaluate(() => window.wasmMemory?.buffer.byteLength);
  return (usedSize + (wasm ?? Number.NaN)) / 1e6;
}

/** Reads the memory after each of several equal spells of use. */
async function follow(
  rig: Rig,
  what: string,
  query: string,
  spells: number,
  use: (page: Page) => Promise<void>,
): Promise<void> {
  const readings = await rig.inPage(async (page) => {
    await page.addInitScript(exposeMemory);
    await openStage(page, query);
    const taken: number[] = [];
    while (taken.length < spells) {
      await use(page);
      taken.push(await megabytes(page));
    }
    return taken;
  });
  const [middle, last] = [readings[spells >> 1] ?? Number.NaN, readings.at(-1) ?? Number.NaN];
  row(`${what}: at the end`, "MB", [last]);
  row(`${what}: growth in the second half`, "MB", [last - middle]);
}

export async function idle(rig: Rig): Promise<void> {
  const share = await rig.inPage(async (page) => {
    await openStage(page, "t=5");
    const tools = await page.context().newCDPSession(page);
    await tools.send("Performance.enable");
    const busy = async (): Promise<number> =>
      (await tools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ??
      Number.NaN;
    await page.waitForTimeout(2000);
    const before = await busy();
    await page.waitForTimeout(5000);
    return (100 * ((await busy()) - before)) / 5;
  });
  row("main thread busy while paused", "%", [share]);
}

export function sliders(rig: Rig): Promise<void> {
  return follow(rig, "memory, 2,200 slider moves", "", 11, async (page) => {
    for (let done = 0; done < 200; done++) {
      const slider = page.locator(".slider input[type=range]").nth(done % 2);
      // A stride that is prime to the range visits all of it.
      await slider.fill(String((37 * (done >> 1)) % (Number(await slider.getAttribute("max")) + 1)));
    }
  });
}

export function play(rig: Rig): Promise<void> {
  const query = "n=200&m=20000&mode=all&speed=20&loop=1";
  return follow(rig, "memory, 11 minutes of play", query, 11, (page) => page.waitForTimeout(60_000));
}
