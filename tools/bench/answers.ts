/** How soon controls answer at top speed and the largest sizes. */
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { row } from "./report.ts";
import { folder, median, openStage, type Rig } from "./rig.ts";

interface Run {
  query: string;
  /** Only then does choosing a mode change the line that `controls` watches. */
  hasModes?: boolean;
  sandboxed?: boolean;
}

const threeModes = "n=100000&m=100000&mode=all&start=one";
const runs: Record<string, Run> = {
  "m = 10¹²": { query: "n=100000&m=1e12" },
  "three modes": { query: threeModes, hasModes: true },
  matching: { query: `${threeModes}&process=matching`, hasModes: true },
  sandboxed: { query: threeModes, hasModes: true, sandboxed: true },
};

interface Control {
  /** Pressed in turns, on the element that matches `focus`. */
  keys: [string, string];
  focus: string;
  /** The element that changes once Go has taken the command. */
  answer: string;
}

const onSlider = (name: string): Control => {
  const slider = `.slider-${name} input[type=range]`;
  return { keys: ["ArrowLeft", "ArrowRight"], focus: slider, answer: slider };
};

const controls: Record<string, Control> = {
  pause: { keys: [" ", " "], focus: ".touch", answer: ".play" },
  speed: onSlider("speed"),
  mode: { keys: ["2", "5"], focus: ".touch", answer: ".mode-line" },
  n: onSlider("n"),
};
const presses = 10;

/** Resolves to the milliseconds from the next key press to the answer, and to the end of the frame that draws it. */
function awaitAnswer(selector: string): { delays: Promise<[number, number]> } {
  const delays = new Promise<[number, number]>((resolve) => {
    let pressedAt = 0;
    // An event's time is when it was made, so waiting in the queue counts.
    addEventListener("keydown", (event) => (pressedAt = event.timeStamp), { capture: true, once: true });
    const observer = new MutationObserver(() => {
      if (!pressedAt) return;
      observer.disconnect();
      const answered = performance.now() - pressedAt;
      requestAnimationFrame(() => setTimeout(() => resolve([answered, performance.now() - pressedAt])));
    });
    const changes = { childList: true, characterData: true, subtree: true, attributeFilter: ["aria-valuetext"] };
    observer.observe(document.querySelector(selector) as Element, changes);
  });
  return { delays };
}

async function press(page: Page, { keys, focus, answer }: Control): Promise<[number, number][]> {
  const measured: [number, number][] = [];
  await page.focus(focus);
  for (let count = 0; count < presses; count++) {
    // Uneven waits meet every part of a frame, and outlast the look at a new start.
    await page.waitForTimeout(750 + 7 * count);
    const pending = await page.evaluateHandle(awaitAnswer, answer);
    await page.keyboard.press(keys[count % 2] as string);
    measured.push(await pending.evaluate(({ delays }) => delays));
  }
  return measured;
}

async function openRun(page: Page, { query, sandboxed }: Run, more: string): Promise<void> {
  if (sandboxed) {
    const headers = { "content-type": "text/html", "content-security-policy": "sandbox allow-scripts" };
    await page.route("**/index.html?*", (route) => route.fulfill({ path: join(folder, "evenout.html"), headers }));
  }
  await openStage(page, `${query}&speed=1e8&${more}`);
}

async function pressAll(page: Page, run: Run): Promise<[number, number][]> {
  // Past T3, playing does not pause by itself.
  await openRun(page, run, "t=4800000&autoplay=1");
  await page.evaluate(() => window.evenout.ready.then(() => {}));
  const measured: [number, number][] = [];
  for (const [name, control] of Object.entries(controls)) {
    if (name !== "mode" || run.hasModes) measured.push(...(await press(page, control)));
  }
  return measured;
}

/** The first steps move the most tokens, with code and memory that the browser has not warmed up. */
async function longestStall(page: Page, run: Run): Promise<number> {
  await openRun(page, run, "autoplay=0");
  await page.waitForTimeout(1000);
  return page.evaluate(async () => {
    let longest = 0;
    document.querySelector<HTMLElement>(".play")?.click();
    for (const end = performance.now() + 4000; performance.now() < end; ) {
      const before = performance.now();
      await new Promise((resolve) => setTimeout(resolve));
      longest = Math.max(longest, performance.now() - before);
    }
    return longest;
  });
}

export async function answers(rig: Rig): Promise<void> {
  for (const [what, run] of Object.entries(runs)) {
    const delays = await rig.inPage((page) => pressAll(page, run));
    for (const [index, until] of ["answered", "drawn"].entries()) {
      const times = delays.map((pair) => pair[index] as number);
      const target = until === "answered" ? { must: 100, atMost: true } : undefined;
      row(`${what}, ${until}: median`, "ms", [median(times)]);
      row(`${what}, ${until}: worst of ${times.length}`, "ms", [Math.max(...times)], target);
    }
    row(`${what}, longest stall in a new page`, "ms", [await rig.inPage((page) => longestStall(page, run))]);
  }
}
