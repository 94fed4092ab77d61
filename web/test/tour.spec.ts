import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { call, dist, expect, open, press, reaches, running, state, violations } from "./helpers.ts";
import { ask, contextOf, script, test } from "./hosts.ts";

const chapters = JSON.parse(readFileSync("web/generated/tour.json", "utf8"));

// Software WebGL would spend most of the time on flights that no test here looks at.
test.use({ reducedMotion: "reduce" });

const title = (scope) => scope.locator(".tour-page h2");
const answer = (scope) => scope.locator(".tour-result");
const fact = (scope, name) => answer(scope).locator(`[data-fact="${name}"]:visible`).first();

/** Waits for the answer, and spares the test the slow motion. */
function hurryToAnswer(page) {
  return expect(async () => {
    await call(page, "set", { speed: 1e6 });
    await expect(answer(page)).toBeVisible({ timeout: 300 });
  }).toPass({ intervals: [0], timeout: 30_000 });
}

test("a remote walks the whole tour in the single file, and ends in the lab", async ({ page }) => {
  await page.goto(pathToFileURL(`${dist}/evenout.html`).href);
  await running(page);
  await press(page, "New here? Take the guided tour");
  const pages = chapters.flatMap((chapter) => chapter.pages);
  for (const [i, { title: words }] of pages.entries()) {
    if (i > 0) await page.keyboard.press(i % 2 ? "PageDown" : "ArrowRight");
    await expect(title(page)).toHaveText(words);
    await expect(title(page)).toBeFocused();
    await reaches(page, { t: 0, playing: false });
    await expect(answer(page)).toBeHidden();
    await page.keyboard.press("PageDown");
    await hurryToAnswer(page);
    await expect(page.locator(".tour-fact:visible", { hasText: "…" })).toHaveCount(0);
    await expect(page.locator(".tour-off, .notices").filter({ visible: true })).toHaveCount(0);
    const overflow = await page.locator(".tour-scroller").evaluate((e) => e.scrollHeight / e.clientHeight);
    expect(overflow, words).toBeLessThan(1.2);
  }
  await expect(fact(page, "t3")).toHaveText((await state(page)).t3.toLocaleString("en"));
  await press(page, "Open the lab");
  await expect(page.locator(".lab :focus")).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(title(page)).toHaveText(pages.at(-1).title);
  await page.keyboard.press("PageUp");
  await expect(title(page)).toHaveText(pages.at(-2).title);
});

test("an answer holds only for its run, and leaving keeps the run", async ({ page }) => {
  expect(await open(page, "tour=4")).toMatchObject({ n: 4000, m: 40_056, t: 0, playing: false });
  await press(page, "Next");
  await press(page, "Nothing");
  await press(page, "Go to that step");
  await expect(answer(page)).toContainText("Not quite. The run says: It about halves.");
  const { t, follow } = await state(page);
  await expect(fact(page, "token.now")).toHaveText(String(follow.modes.skip.normalized));
  await expect(page.getByRole("status").filter({ hasText: "Not quite" })).toContainText(`At step ${t}`);
  expect(await violations(page)).toEqual([]);

  await call(page, "seek", t - 1);
  await expect(answer(page)).toBeHidden();
  await call(page, "set", { n: 50, theme: "dark" });
  await expect(page.locator(".tour-off")).toBeVisible();
  expect(await violations(page)).toEqual([]);
  await press(page, "Set the scene again");
  await expect(page.locator(".tour-off")).toBeHidden();
  await press(page, "It about halves");
  await press(page, "Go to that step");
  await expect(answer(page)).toContainText("You guessed right.");

  await press(page, "Leave the tour and keep this run");
  await expect(page.locator(".tab-tour")).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(new RegExp(`^(?!.*tour=).*t=${t + 1}`));
  await page.reload();
  await running(page);
  await reaches(page, { n: 4000, mode: "skip", t: t + 1, follow });
  await expect(page.locator(".tour")).toBeHidden();
});

test("pairs are picked by keyboard, and formulas are MathML", async ({ page }) => {
  await open(page, "tour=1");
  await page.getByRole("button", { name: "Next", exact: true }).press("Enter");
  await expect(page.locator(".touch")).toHaveAttribute("data-tool", "pick");
  await page.locator(".touch").focus();
  for (const node of [0, 3, 2, 5, 1, 4]) {
    for (const key of ["Home", ...Array(node).fill("ArrowRight"), "Enter"]) await page.keyboard.press(key);
  }
  await expect(fact(page, "t3")).toHaveText("3");
  const formula = page.locator(".tour-proved math").first();
  expect(await formula.evaluate((element) => element instanceof MathMLElement)).toBe(true);
});

test("on a phone, the whole stage is in sight when a button is pressed", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, "tour=2");
  await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
  await press(page, "Balance nodes 0 and 1");
  await expect(answer(page)).toBeInViewport({ ratio: 0.95 });
  const [stage, tour] = [await page.locator(".surface").boundingBox(), await page.locator(".tour").boundingBox()];
  expect(stage.y).toBeGreaterThan(-1);
  expect(stage.y + stage.height).toBeLessThan(tour.y + 1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(await violations(page)).toEqual([]);
});

test("an element opens chapters, leaves the host its keys, and outlives a restart", async ({ page, site }) => {
  await site.open(`${script}<main><h1>Host</h1><even-out tour="3"></even-out></main>`);
  const figure = page.locator("even-out");
  await expect(title(figure)).toHaveText(chapters[2].pages[0].title);
  expect(await page.evaluate(() => document.activeElement.localName)).toBe("body");
  await press(figure, "Next");
  await page.keyboard.press("PageUp");
  await ask(figure, "seek", 500);
  await expect(answer(figure)).toBeVisible();
  await expect(figure.locator(".tour-chart canvas").first()).toBeVisible();
  expect(await violations(page)).toEqual([]);

  const frame = await figure.locator("iframe").elementHandle();
  await (await contextOf(figure)).evaluate((context) => context.getExtension("WEBGL_lose_context").loseContext());
  await expect.poll(() => frame.evaluate((element) => element.isConnected)).toBe(false);
  expect(await ask(figure)).toMatchObject({ t: 500 });
  await expect(title(figure)).toHaveText(chapters[2].pages[1].title);
  await expect(answer(figure)).toBeVisible();

  expect(await ask(figure, "set", { tour: 5 })).toMatchObject({ phase: 3, t: 0 });
  await expect(title(figure)).toHaveText(chapters[4].pages[0].title);
  await figure.evaluate((element) => element.setAttribute("tour", "6"));
  await expect(title(figure)).toHaveText(chapters[5].pages[0].title);
  await figure.getByRole("combobox", { name: "Chapter" }).selectOption({ index: 3 });
  await expect.poll(() => ask(figure)).toMatchObject({ n: 4000 });
});
