import { barsOf, loadsOf } from "./bars.ts";
import { call, download, expect, open, pixelsOf, press, reaches, running, state, test } from "./helpers.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("a copied link restores the run, its picks and its followed token", async ({ page }) => {
  await open(page, "n=7&m=90&start=random&seed=5&c=3&mode=all&follow=11&t=4");
  await call(page, "balance", 6, 2);
  const shared = await call(page, "step", 3);
  await press(page, "Share");
  await page.getByRole("button", { name: "Copy link" }).press("Enter");
  await expect(page.getByText("Copied.")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(new URL(link).search).toBe("?v=1&n=7&m=90&start=random&seed=5&c=3&mode=all&picks=5:6-2&t=8&follow=11");
  await page.goto(link);
  await running(page);
  await reaches(page, shared);
});

test("what is too long for a link goes into a scenario file, which opens again", async ({ page }) => {
  await open(page);
  const loads = Array.from({ length: 4000 }, (_, i) => (i * i) % 23);
  const kept = await call(page, "set", { loads, mode: "skip", t: 99, follow: 5 });
  await press(page, "Share");
  await press(page, "Copy link");
  await expect(page.getByText("too long for a link")).toBeVisible();
  const buffer = await download(page, "Save a scenario file instead");
  await call(page, "set", { n: 3, mode: "stack", follow: null });
  await page.locator("input[type=file]").setInputFiles({ name: "kept.txt", mimeType: "text/plain", buffer });
  await expect.poll(async () => (await state(page)).t).toBe(99);
  expect(await state(page)).toEqual(kept);
});

test("the stage is saved as a slide, and the series as CSV", async ({ page }) => {
  const { loads, phi } = await open(page, "t=12");
  await press(page, "Share");
  const slide = pixelsOf(await download(page, "Save the stage as PNG"));
  expect([slide.width, slide.height]).toEqual([1920, 1080]);
  expect(loadsOf(barsOf(slide), Math.max(...loads))).toEqual(loads.filter((load) => load > 0));
  const rows = String(await download(page, "Save the series as CSV"))
    .trim()
    .split("\n");
  const [low, high] = [Math.min(...loads), Math.max(...loads)];
  expect([rows.length, rows[0], rows[1], rows[13]]).toEqual([
    14,
    "t,phi,min,max,discrepancy",
    "0,470,0,20,20",
    `12,${phi},${low},${high},${high - low}`,
  ]);
});
