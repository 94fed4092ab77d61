/**
 * Checks each pointer of a figure on Evenout's page, for Playwright and WebDriver alike.
 * `browser` has evaluate(function, ...arguments), and click(x, y) and move(x, y) in the viewport.
 */
import { expect } from "./helpers.ts";

/** Runs in the page. Hit testing finds the edges, since under zoom an element's box may be in other units. */
function pointIn(selector, shareX, shareY) {
  const target = document.querySelector(selector);
  target.scrollIntoView({ block: "center" });
  const hits = (x, y) => target.contains(document.elementFromPoint(x, y));
  const range = (length, step) => Array.from({ length: length / step }, (_, i) => i * step);
  const row = range(innerHeight, 20).filter((y) => range(innerWidth, 40).some((x) => hits(x, y)));
  const xs = range(innerWidth, 2).filter((x) => hits(x, row[row.length >> 1]));
  return [xs[0] + shareX * (xs.at(-1) - xs[0]), row[0] + shareY * (row.at(-1) - row[0])].map(Math.round);
}

/** Runs in the page. Returns how far across the picture a label stands. */
async function shareOfLabel(words) {
  const svg = new DOMParser().parseFromString(await window.evenout.svg(), "image/svg+xml").documentElement;
  const label = [...svg.querySelectorAll("text")].find(({ textContent }) => textContent === words);
  return Number(label.getAttribute("x")) / svg.viewBox.baseVal.width;
}

/** The figure must have ten nodes and its charts open. */
export async function expectTruePointers(browser, label) {
  const step = () => browser.evaluate(async () => (await window.evenout.state()).t);
  const seeksTo = async (share) => {
    await browser.evaluate(() => window.evenout.seek(0));
    await browser.click(...(await browser.evaluate(pointIn, ".plot-steps", share, 0.5)));
    await expect.poll(step, label).toBeGreaterThan(0);
    return step();
  };
  const end = await browser.evaluate(() => Number(document.querySelector(".timeline input").max));
  for (const share of [0.25, 0.75]) expect((await seeksTo(share)) / end, label).toBeCloseTo(share, 1);

  const tip = () => browser.evaluate(() => document.querySelector(".tip").textContent);
  for (const node of [2, 7]) {
    const share = await browser.evaluate(shareOfLabel, String(node));
    await browser.move(...(await browser.evaluate(pointIn, ".touch", share, 0.7)));
    await expect.poll(tip, label).toMatch(new RegExp(`^Node ${node}:`));
  }
}
