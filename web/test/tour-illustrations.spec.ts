import { readFileSync } from "node:fs";
import { call, expect, open, test } from "./helpers.ts";

const pages = JSON.parse(readFileSync("web/generated/tour.json", "utf8"))
  .flatMap((chapter, i) => chapter.pages.map((page, j) => ({ ...page, place: `${i + 1}.${j + 1}` })))
  .filter((page) => page.illustration);

test.use({ reducedMotion: "reduce", viewport: { width: 390, height: 844 } });

/** Lists what a reader could not read: broken shapes, and labels that are tiny, cut off or on top of another. */
function faults(page) {
  return page.locator(".illustration").evaluate((svg) => {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")].filter((label) => label.textContent);
    const found = /NaN|Infinity|undefined|[{}]/.test(svg.innerHTML) ? ["a value is missing"] : [];
    for (const [i, label] of labels.entries()) {
      const [box, size] = [label.getBoundingClientRect(), Number(label.getAttribute("font-size"))];
      // A line's box is taller than its letters.
      const slack = 0.4 * size;
      const shared = ({ left, right, top, bottom }) => [
        Math.min(box.right, right) - Math.max(box.left, left),
        Math.min(box.bottom, bottom) - Math.max(box.top, top),
      ];
      const [width, height] = shared(frame);
      if (size < 9 || width < box.width - 2 || height < box.height - slack) found.push(label.textContent);
      const covered = labels.slice(i + 1).filter((other) => Math.min(...shared(other.getBoundingClientRect())) > slack);
      found.push(...covered.map((other) => `${label.textContent} / ${other.textContent}`));
    }
    return found;
  });
}

test("on a phone, every illustration is legible before and after its actions, and at its sliders' ends", async ({
  page,
}) => {
  test.slow();
  await open(page, "tour=1");
  const drawing = () => page.locator(".illustration").innerHTML();
  for (const { place, title } of pages) {
    await call(page, "set", { tour: place });
    await expect(page.locator(".tour-page h2")).toHaveText(title);
    await expect(page.locator(".illustration")).toBeVisible();
    const start = await drawing();
    expect.soft(await faults(page), `${place} before`).toEqual([]);
    await expect(async () => {
      await page.evaluate(() => document.querySelector<HTMLElement>(".tour-next:not(.primary)")?.click());
      await expect(page.locator(".tour-next.primary")).toBeVisible({ timeout: 250 });
    }).toPass({ intervals: [0] });
    await expect.poll(drawing, place).not.toBe(start);
    expect.soft(await faults(page), `${place} after`).toEqual([]);
    for (const slider of await page.locator(".tour-slider input").all()) {
      for (const key of ["Home", "End"]) {
        const [drawn, value] = [await drawing(), await slider.inputValue()];
        await slider.press(key);
        if ((await slider.inputValue()) !== value) await expect.poll(drawing, place).not.toBe(drawn);
        expect.soft(await faults(page), `${place} at ${key}`).toEqual([]);
      }
    }
  }
});

test("labels stay apart in German, and sideways Next shows all text before it turns the page", async ({ page }) => {
  await open(page, "tour=5.4&lang=de");
  await page.locator(".tour-action").click();
  await expect(page.locator(".tour-next.primary")).toBeVisible();
  expect(await faults(page)).toEqual([]);

  await page.setViewportSize({ width: 844, height: 390 });
  await call(page, "set", { tour: "5.2" });
  const scroller = page.locator(".tour-scroller");
  await expect(page.locator(".tour-slider")).toBeVisible();
  const title = await page.locator(".tour-page h2").textContent();
  let unread = Number.POSITIVE_INFINITY;
  await expect(async () => {
    unread = await scroller.evaluate((box) => {
      const last = [...box.querySelectorAll(".tour-page > :not([hidden], details)")].at(-1);
      const below = last.getBoundingClientRect().bottom - box.getBoundingClientRect().bottom;
      document.querySelector<HTMLElement>(".tour-next").click();
      return below;
    });
    expect(await page.locator(".tour-page h2").textContent()).not.toBe(title);
  }).toPass({ intervals: [100] });
  expect(unread).toBeLessThan(3);
});

test("svg() and the page's button give the illustration as it stands, in plain colours", async ({ page }) => {
  await open(page, "tour=4.6");
  const svg = (options?) => page.evaluate((options) => evenout.svg(options), options);
  expect(await svg()).toContain("High tokens left: 70");
  await page.locator(".tour-action").click();
  await expect(page.locator(".tour-next.primary")).toBeVisible();
  const file = await svg();
  expect(file).toContain("14% stay");
  expect(file).not.toMatch(/var\(|color-mix|NaN/);
  expect(await svg({ width: 600, height: 400, theme: "dark" })).toContain('width="600" height="400" fill="#191c27"');
  await expect(svg({ strip: "0,1" })).rejects.toThrow("“strip” does not apply");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save the illustration as SVG" }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toBe(file);
  await expect(page.locator(".tour-conclusion")).toBeVisible();
});
