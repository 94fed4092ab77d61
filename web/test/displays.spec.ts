import { createRequire } from "node:module";
import { call, expect, open, palette, pixelsOf, press, test } from "./helpers.ts";
import { expectTruePointers } from "./pointer-checks.ts";

test.use({ reducedMotion: "reduce" });

test("pointers land where they point, under the zoom of a large screen and a host's scale", async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page, "n=10&m=1e6&start=half&t=0");
  await press(page, "Charts");
  await expect(page.locator(".plot-steps").first()).toBeVisible();
  const browser = {
    evaluate: (work, ...args) => page.evaluate(`(${work})(...${JSON.stringify(args)})`),
    click: (x, y) => page.mouse.click(x, y),
    move: (x, y) => page.mouse.move(x, y),
  };
  await expectTruePointers(browser, "zoom");
  await page.addStyleTag({ content: "main { zoom: 0.9; scale: 0.6 0.8 }" });
  await expectTruePointers(browser, "zoom and scale");

  await call(page, "set", { lab: "distribution", "lab-n": 40, "lab-trials": 12 });
  await expect(page.locator(".lab-status")).toHaveAttribute("data-state", "finished");
  await page.locator('.lab-plot rect[rx="2.2"]').nth(6).hover({ force: true });
  await expect(page.locator(".lab-tip")).toContainText("seed 7");
});

test("under forced colours, charts and the lab's plots keep the background that their text is for", async ({
  page,
}) => {
  await page.emulateMedia({ forcedColors: "active", colorScheme: "light" });
  await open(page, "t=5&theme=dark");
  const background = async (selector) =>
    `#${Buffer.from(pixelsOf(await page.locator(selector).first().screenshot()).at(2, 2)).toString("hex")}`;
  await press(page, "Charts");
  await expect(page.locator(".plot-area svg")).toHaveCount(3);
  expect(await background(".plot-area")).toBe(palette.dark.card);
  await call(page, "set", { lab: "distribution", "lab-n": 20, "lab-trials": 2 });
  await expect(page.locator(".lab-status")).toHaveAttribute("data-state", "finished");
  expect(await background(".lab-plot")).toBe(palette.dark.card);
});

/** The contrast between the lightest and the darkest pixel, as WCAG defines it, and the lightness of the commonest. */
function lightnessOf({ width, height, at }) {
  const linear = (part) => (part <= 10 ? part / 3294 : ((part / 255 + 0.055) / 1.055) ** 2.4);
  const all = Array.from({ length: width * height }, (_, i) => {
    const [red, green, blue] = at(i % width, Math.floor(i / width)).map(linear);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }).sort((a, b) => a - b);
  return { contrast: (all.at(-1) + 0.05) / (all[0] + 0.05), background: all[all.length >> 1] };
}

test("under Dark Reader the text of a light chart stays readable, also when it is drawn anew", async ({ page }) => {
  await open(page, "t=5&theme=light");
  await press(page, "Charts");
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("darkreader/darkreader.js") });
  await page.evaluate(() => window.DarkReader.enable({}));
  await call(page, "step");
  const chart = page.locator(".plot-area").first();
  await expect(chart).toHaveAttribute("aria-label", /at step 6/);
  for (const words of ["bound on the mean", "step t", "100"]) {
    const { contrast, background } = lightnessOf(pixelsOf(await chart.getByText(words, { exact: true }).screenshot()));
    expect(background, words).toBeLessThan(0.1);
    expect(contrast, words).toBeGreaterThan(4.5);
  }
});
