import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { call, dist, expect, open, press, reaches, running, state, violations } from "./helpers.ts";
import { ask, contextOf, script, test } from "./hosts.ts";

/** The tests choose pages by what they have, so that chapters can be rewritten. */
const pages = JSON.parse(readFileSync("web/generated/tour.json", "utf8")).flatMap((chapter, i) =>
  chapter.pages.map((page, j) => ({ ...page, place: j > 0 ? `${i + 1}.${j + 1}` : `${i + 1}` })),
);
const itemsOf = (page, kind) => page.items.filter((item) => item.kind === kind);
const withStage = pages.filter((page) => page.illustration?.beside !== false);
const guessing = (page) => itemsOf(page, "option").length > 0 && itemsOf(page, "action").length === 1;

// Software WebGL would spend most of the time on flights that no test here looks at.
test.use({ reducedMotion: "reduce" });

const title = (scope) => scope.locator(".tour-page h2");
const next = (scope) => scope.locator(".tour-next");
/** Next stands out once the page's conclusion shows. */
const done = (scope) => scope.locator(".tour-next.primary");

/** Presses a key as a presenter would, but never after the page is done. */
async function pressUntilDone(page, key) {
  await expect(async () => {
    await page.evaluate((key) => {
      if (document.querySelector(".tour-next.primary")) return;
      document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    }, key);
    await expect(done(page)).toBeVisible({ timeout: 250 });
  }).toPass({ intervals: [0] });
}

test("a remote shows every conclusion of the tour, in the single file", async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto(pathToFileURL(`${dist}/evenout.html`).href);
  await running(page);
  await press(page, "Tour");
  for (const [i, { title: words, blocks, place, show }] of pages.entries()) {
    await expect(title(page)).toHaveText(words);
    await expect(title(page)).toBeFocused();
    await pressUntilDone(page, i % 2 ? "PageDown" : "ArrowRight");
    await expect(title(page)).toHaveText(words);
    const conclusions = blocks.filter((block) => block.kind === "conclusion");
    await expect(page.locator(".tour-conclusion:visible")).toHaveCount(conclusions.length);
    await expect(page.locator(".tour-fact:visible", { hasText: /^…$/ })).toHaveCount(0);
    await expect(page.locator(".tour-off, .notices, .summary").filter({ visible: true })).toHaveCount(0);
    const unseen = await page.locator(".tour-scroller").evaluate((text) => text.scrollHeight - text.clientHeight);
    expect(unseen, `the text of ${place} must fit a projector`).toBe(0);
    const parts = await page
      .locator(".body :is([data-part]:not(.readouts), [data-readout]):visible")
      .evaluateAll((all) => all.map(({ dataset }) => dataset.part ?? dataset.readout));
    if (!show.includes("readouts")) expect(new Set(parts), place).toEqual(new Set(show));
    // One press turns the page, unless some of its text is out of view.
    for (let presses = 0; presses < 8 && (await done(page).isVisible()); presses++) {
      if ((await title(page).textContent()) !== words) break;
      await page.keyboard.press("PageDown");
    }
  }
  await expect(page.locator(".tour")).toBeHidden();
  await expect(page.locator(".sliders")).toBeVisible();
});

test("a guess gets its verdict, a reload keeps the page, and Back returns", async ({ page }) => {
  const index = pages.findIndex((page) => guessing(page) && page.place.includes("."));
  const { place, title: words } = pages[index];
  await open(page, `tour=${pages[index - 1].place}`);
  await expect(title(page)).toHaveText(pages[index - 1].title);
  await call(page, "set", { tour: place });
  await expect(page).toHaveURL(new RegExp(`tour=${place}`));
  await page.reload();
  await running(page);
  await expect(title(page)).toHaveText(words);
  const verdicts = [];
  for (const option of itemsOf(pages[index], "option").keys()) {
    await page.locator(".tour-guess button").nth(option).click();
    await page.locator(".tour-action").click();
    await pressUntilDone(page, "PageDown");
    verdicts.push(await page.locator(".tour-verdict").textContent());
    const label = await page.locator(".tour-guess button").nth(option).textContent();
    await expect(page.locator(".tour-judged")).toContainText(`? Your guess: ${label}`);
    await expect(page.getByRole("status").filter({ hasText: verdicts.at(-1) })).toHaveCount(1);
    if (option === 0) expect(await violations(page)).toEqual([]);
    await press(page, "Back");
    await expect(title(page)).toHaveText(pages[index - 1].title);
    await call(page, "set", { tour: place });
    await expect(title(page)).toHaveText(words);
  }
  expect(verdicts.filter((verdict) => verdict === "You guessed right.")).toHaveLength(1);
  expect(verdicts.filter((verdict) => verdict.startsWith("Not quite."))).toHaveLength(verdicts.length - 1);
});

test("an answer holds only for its run, and leaving keeps the run and the reader's parts", async ({ page }) => {
  const { place } = withStage.find((page) => itemsOf(page, "answer").length > 0 && itemsOf(page, "action").length > 0);
  await open(page, `tour=${place}&show=play,tour`);
  await expect(title(page)).toBeVisible();
  await expect(page.locator(".readouts")).toBeHidden();
  await call(page, "set", { n: 51, theme: "dark" });
  await expect(page.locator(".tour-off")).toBeVisible();
  expect(await violations(page)).toEqual([]);
  await press(page, "Set the scene again");
  await expect(page.locator(".tour-off")).toBeHidden();
  await pressUntilDone(page, "PageDown");
  await expect(page.locator(".tour-answer:visible").first()).toBeVisible();
  await call(page, "pause");
  const { n, t, loads } = await state(page);

  await press(page, "Keep this run");
  await expect(page.locator(".tab-tour")).toBeFocused();
  await expect(page.locator(".buttons[data-part=play]")).toBeVisible();
  await expect(page.locator(".sliders")).toBeHidden();
  await reaches(page, { n, t, loads });
  await expect(page).toHaveURL(/^(?!.*tour=).*show=play,tour/);
});

test("on a phone, upright and sideways, picture, question and button are in view together", async ({ page }) => {
  await open(page, "tour=1");
  for (const { place, title: words } of pages.filter(guessing)) {
    await call(page, "set", { tour: place });
    await expect(title(page)).toHaveText(words);
    for (const [width, height] of [
      [390, 844],
      [844, 390],
    ]) {
      await page.setViewportSize({ width, height });
      for (const part of [".card", ".tour-guess", ".tour-action", ".tour-next"]) {
        await expect(page.locator(part), `${part} of ${place}`).toBeInViewport({ ratio: 0.99 });
      }
      const [card, tour] = [await page.locator(".card").boundingBox(), await page.locator(".tour").boundingBox()];
      expect(card.y + card.height <= tour.y || tour.x + tour.width <= card.x).toBe(true);
      expect(card.width * card.height).toBeGreaterThan(0.38 * width * height);
    }
  }
  expect(await violations(page)).toEqual([]);
});

test("an element opens pages, leaves the host its keys, and outlives a restart", async ({ page, site }) => {
  const index = pages.findIndex((page) => page.place === "3");
  await site.open(`${script}<main><h1>Host</h1><even-out tour="3"></even-out></main>`);
  const figure = page.locator("even-out");
  await expect(title(figure)).toHaveText(pages[index].title);
  expect(await page.evaluate(() => document.activeElement.localName)).toBe("body");
  await expect(async () => {
    if (!(await done(figure).isVisible())) await next(figure).click();
    await expect(done(figure)).toBeVisible({ timeout: 2000 });
  }).toPass();
  await page.keyboard.press("PageUp");
  const { t } = await ask(figure, "pause");
  expect(await violations(page)).toEqual([]);

  const frame = await figure.locator("iframe").elementHandle();
  await (await contextOf(figure)).evaluate((context) => context.getExtension("WEBGL_lose_context").loseContext());
  await expect.poll(() => frame.evaluate((element) => element.isConnected)).toBe(false);
  expect(await ask(figure)).toMatchObject({ t });
  await expect(title(figure)).toHaveText(pages[index].title);
  await expect(done(figure)).toBeVisible();

  await figure.evaluate((element) => element.setAttribute("tour", "3.2"));
  await expect(title(figure)).toHaveText(pages[index + 1].title);
  await figure.getByRole("combobox", { name: "Chapter" }).selectOption({ index: 0 });
  await expect(title(figure)).toHaveText(pages[0].title);
});
