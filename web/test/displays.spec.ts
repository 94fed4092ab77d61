import { call, expect, open, palette, pixelsOf, press, test } from "./helpers.ts";
import { expectTruePointers } from "./pointer-checks.ts";

test.use({ reducedMotion: "reduce" });

test("pointers land where they point, under the zoom of a large screen and a host's scale", async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page, "n=10&m=1e6&start=half&t=0");
  await press(page, "Charts");
  await expect(page.locator(".u-over").first()).toBeVisible();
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
  await page.locator(".lab-plot g circle").nth(6).hover({ force: true });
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
  expect(await background(".plot-area")).toBe(palette.dark.card);
  await call(page, "set", { lab: "distribution", "lab-n": 20, "lab-trials": 2 });
  await expect(page.locator(".lab-status")).toHaveAttribute("data-state", "finished");
  expect(await background(".lab-plot")).toBe(palette.dark.card);
});
