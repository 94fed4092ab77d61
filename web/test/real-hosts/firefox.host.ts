import { pathToFileURL } from "node:url";
import { test } from "@playwright/test";
import { dist, expect, pixelsOf } from "../helpers.ts";
import { colourfulShare } from "../hosts.ts";
import { launchFirefox, needsFirefox } from "./firefox.ts";

const site = process.env.EVENOUT_URL;
const addresses = {
  "the page": () => site,
  "the single file, from a disk,": () => pathToFileURL(`${dist}/evenout.html`).href,
  "the element": () => new URL("course.html", site).href,
};

needsFirefox();

let browser = null;

test.beforeAll(async () => {
  browser = await launchFirefox();
});

test.afterAll(() => browser?.close());

for (const [name, address] of Object.entries(addresses)) {
  test(`${name} draws, steps and plays in Firefox`, async () => {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    // It must also start in a tab that is behind another.
    const cover = await browser.newPage();
    await page.goto(address());
    expect(await page.evaluate(() => document.hidden)).toBe(true);
    const figure = await page.evaluateHandle(() => window.evenout ?? document.querySelector("even-out"));
    const start = await figure.evaluate((api) =>
      api.set({ n: 8, m: 80, t: 3, speed: 50, loop: false, autoplay: false, show: "all" }),
    );
    expect(start).toMatchObject({ t: 3, problems: [] });
    await cover.close();
    await page.bringToFront();
    await page.waitForSelector(">>> .status-overlay[data-status=running]");
    const picture = await page.$(">>> .touch");
    await expect
      .poll(async () => colourfulShare(pixelsOf(Buffer.from(await picture.screenshot()))))
      .toBeGreaterThan(0.02);

    await picture.click();
    await page.keyboard.press("s");
    await expect.poll(() => figure.evaluate((api) => api.state())).toMatchObject({ t: 4 });
    await page.keyboard.press(" ");
    await expect.poll(() => figure.evaluate((api) => api.state())).toMatchObject({ phase: "done", playing: false });
    expect(errors).toEqual([]);
    await page.close();
  });
}
