import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test as base, expect } from "@playwright/test";
import { PNG } from "pngjs";
import { limitStageFrames } from "./frame-rate.ts";

export { dist } from "../../tools/browser.ts";
export { expect };

export const palette = JSON.parse(readFileSync("assets/palette.json", "utf8"));

/** Any uncaught error or missing text in a page fails its test. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  baseURL: ({}, use) => use(process.env.EVENOUT_URL),
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (line) => line.text().includes("Evenout has no text for") && errors.push(line.text()));
    await page.addInitScript(limitStageFrames);
    await use(page);
    // The next test gets this tab, and Playwright's own reset leaves this as it is.
    await page.context().setOffline(false);
    expect(errors).toEqual([]);
  },
});

/** Opens the playground and waits for its first picture. */
export async function open(page, query = "autoplay=0") {
  await page.goto(`/?${query}`);
  await running(page);
  return page.evaluate(() => window.evenout.ready);
}

export function running(scope) {
  return expect(scope.locator(".status-overlay")).toHaveAttribute("data-status", "running", { timeout: 60_000 });
}

export function call(page, method, ...args) {
  return page.evaluate(([name, values]) => window.evenout[name](...values), [method, args]);
}

export function state(page) {
  return call(page, "state");
}

/** Waits until the state has these values. */
export function reaches(page, values) {
  return expect.poll(() => state(page)).toMatchObject(values);
}

/** Opens the door that a control lies behind, if it lies behind a closed one. */
export async function reveal(control) {
  await control.first().waitFor({ state: "attached" });
  await control.evaluateAll((all) => {
    if (all.some((one) => one.checkVisibility())) return;
    for (const one of all) one.closest(".door")?.querySelector(".opener[aria-expanded=false]")?.click();
  });
}

export async function press(scope, name) {
  const shown = scope.getByRole("button", { name, exact: true });
  await reveal(
    shown.or(scope.locator(".menu > button").filter({ hasText: new RegExp(`^${name.replace(/\W/g, "\\$&")}$`) })),
  );
  await shown.click();
}

export async function download(page, name) {
  const saved = page.waitForEvent("download");
  await press(page, name);
  return readFileSync(await (await saved).path());
}

/** The pixels of the stage as they are on the screen. */
export async function picture(scope) {
  return pixelsOf(await scope.locator(".picture").screenshot());
}

export function pixelsOf(png) {
  const { width, height, data } = PNG.sync.read(png, { checkCRC: false });
  const at = (x, y) => {
    const i = 4 * (y * width + x);
    return [data[i], data[i + 1], data[i + 2]];
  };
  return { width, height, data, at };
}

const axeSource = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Every violation that axe-core finds, best practices and WCAG 2.2 included. */
export async function violations(page) {
  const hasAxe = await page.evaluate(() => "axe" in window);
  if (!hasAxe) await page.evaluate(axeSource);
  // Every rule runs, but describing and sending all that passed would take longer than the check.
  return page.evaluate(async () => {
    const options = { iframes: false, resultTypes: ["violations"], rules: { "target-size": { enabled: true } } };
    const result = await window.axe.run(options);
    return result.violations.flatMap((v) => v.nodes.map((node) => `${v.id}: ${node.target} ${node.failureSummary}`));
  });
}
