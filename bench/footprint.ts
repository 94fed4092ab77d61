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
    async instantiate(module: WebAssembly.Module, imports: WebAssembly.Imports): Promise<WebAssembly.Instance> {
      const instance = await instantiate(module, imports);
      window.wasmMemory = instance.exports.mem as WebAssembly.Memory;
      return instance;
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

function growth(
  rig: Rig,
  query: string,
  warmUp: (page: Page) => Promise<void>,
  go: (page: Page) => Promise<void>,
): Promise<[number, number]> {
  return rig.inPage(async (page) => {
    await page.addInitScript(exposeMemory);
    await openStage(page, query);
    await warmUp(page);
    const before = await megabytes(page);
    await go(page);
    return [await megabytes(page), before];
  });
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

export async function sliders(rig: Rig): Promise<void> {
  const move =
    (times: number) =>
    async (page: Page): Promise<void> => {
      for (let done = 0; done < times; done++) {
        const slider = page.locator(".slider input[type=range]").nth(done % 2);
        // A stride that is prime to the range visits all of it.
        await slider.fill(String((37 * done) % (Number(await slider.getAttribute("max")) + 1)));
      }
    };
  row("memory after 1,200 slider moves to 200", "MB", await growth(rig, "", move(200), move(1000)));
}

export async function play(rig: Rig): Promise<void> {
  const minutes = (count: number) => (page: Page) => page.waitForTimeout(count * 60_000);
  const query = "n=200&m=20000&mode=all&speed=20&loop=1";
  row("memory after 11 minutes of play to 1", "MB", await growth(rig, query, minutes(1), minutes(10)));
}
