import { call, expect, open, press, reaches, running, state, violations } from "./helpers.ts";
import { ask, script, test } from "./hosts.ts";

test("Back returns from the tour to the run on the stage, and Forward to the tour", async ({ page }) => {
  const before = await open(page, "n=7&mode=skip&t=5");
  await press(page, "Tour");
  await expect(page.locator(".tour")).toBeVisible();
  await expect(page).toHaveURL(/tour=1/);
  await page.goBack();
  await expect(page.locator(".tour")).toBeHidden();
  await expect.poll(() => state(page)).toEqual(before);
  await expect(page).toHaveURL("/?n=7&mode=skip&t=5");
  await page.goForward();
  await expect(page.locator(".tour")).toBeVisible();
});

test("Back returns from a trial to the lab's results, and then to the stage", async ({ page }) => {
  const before = await open(page, "n=7&t=5");
  await call(page, "set", { lab: "distribution", "lab-n": 16, "lab-trials": 5 });
  const trials = page.locator(".lab table").first().getByRole("cell", { name: "5", exact: true });
  await expect(trials).toHaveCount(3, { timeout: 60_000 });
  await page.locator(".lab table button").first().click();
  await reaches(page, { n: 16 });
  await expect(page.locator(".lab")).toBeHidden();
  await page.goBack();
  await expect(trials).toHaveCount(3);
  await page.goBack();
  await expect(page.locator(".lab")).toBeHidden();
  await expect.poll(() => state(page)).toEqual(before);
});

async function reload(page) {
  await page.reload();
  await running(page);
}

async function leaveAndReturn(page) {
  await page.goto("/manual/index.html");
  await page.goBack();
  await running(page);
}

test("a reload and Back keep a run that has paused by itself, plays, or is too long for the address", async ({
  page,
}) => {
  await open(page, "speed=1000");
  await reaches(page, { t: 26, playing: false });
  await leaveAndReturn(page);
  expect(await state(page)).toMatchObject({ t: 26, playing: false, phase: "done" });
  await press(page, "Go on to perfect balance");
  await reaches(page, { t: 79, playing: false });
  await reload(page);
  await expect(page.locator(".caption")).toContainText("Perfect balance after 79 steps");
  const loads = Array.from({ length: 2500 }, (_, i) => 100 + i);
  await call(page, "set", { loads, speed: 0.1, t: 9 });
  await call(page, "play");
  await leaveAndReturn(page);
  const after = await state(page);
  expect(after).toMatchObject({ playing: true, n: 2500 });
  expect(after.t).toBeGreaterThanOrEqual(9);
  // A link is no reload.
  expect(await open(page, "t=0")).toMatchObject({ t: 0, n: 12 });
  await call(page, "set", { n: 5 });
  await expect(page).toHaveURL("/?n=5&t=0");
});

test("after seeded actions, Undo with Redo and a reload give the same state, and Undo leads back", async ({ page }) => {
  const first = await open(page, "loads=9,0,4,4&t=2");
  await expect(page.locator(".undo-bar button:visible")).toHaveCount(0);
  await page.locator(".slider-n input[type=range]").press("ArrowRight");
  await expect(page.locator(".undo-notice")).toContainText("Your own loads were replaced.");
  expect(await violations(page)).toEqual([]);
  await press(page, "Undo");
  await reaches(page, first);
  const actions = [
    () => page.locator(".slider-m input[type=range]").press("ArrowRight"),
    () => page.locator(".slider-n input[type=range]").press("ArrowRight"),
    () => page.keyboard.press("s"),
    () => page.keyboard.press("2"),
    () => call(page, "balance", 0, 1),
  ];
  let seed = 20;
  for (let round = 0; round < 2; round++) {
    await actions[round]();
    for (let i = 0; i < 6; i++) {
      seed = (seed * 48_271) % 2_147_483_647;
      await actions[seed % actions.length]();
    }
    const reached = await state(page);
    await page.keyboard.press("Control+z");
    expect(await state(page)).not.toEqual(reached);
    await reload(page);
    await page.keyboard.press("Control+Shift+z");
    await reaches(page, reached);
  }
  for (let i = 0; i < 14; i++) await page.keyboard.press("Control+z");
  await reaches(page, first);
});

test("a tour page outlasts a reload and a change of language on a phone, and the run comes back", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const own = await open(page, "n=7&m=91&mode=skip&t=5");
  await call(page, "set", { tour: "4" });
  await page.locator(".tour-guess button").first().click();
  await page.locator(".tour-slider input").press("End");
  const expectKept = async () => {
    await expect(page.locator(".tour-conclusion")).toBeVisible();
    await expect(page.locator(".tour-verdict")).toBeVisible();
    await expect(page.locator(".tour-slider input")).toHaveAttribute("aria-valuetext", "60");
  };
  await expectKept();
  await reload(page);
  await expectKept();
  for (const lang of ["de", "en"]) {
    await page.locator(".tour .language-menu select").selectOption(lang);
    await expect(page.locator("html")).toHaveAttribute("lang", new RegExp(`^${lang}`));
    await expectKept();
  }
  await press(page, "Leave the tour");
  await press(page, "Back to my run");
  await reaches(page, own);
  await press(page, "Tour");
  await expectKept();
});

test("an element gives its run back after a trial, and undoes by key", async ({ page, site }) => {
  await site.open(`${script}<even-out loads="9,0,4" view="sorted" axis="12" t="2"></even-out>`);
  const figure = page.locator("even-out");
  await running(figure);
  const own = await ask(figure);
  await figure.evaluate((element) => element.set({ lab: "distribution", "lab-n": 16, "lab-trials": 5 }));
  await figure.locator(".lab table button").first().click({ timeout: 60_000 });
  await expect(figure.locator(".trial-notice")).toContainText("A trial from the lab.");
  expect(await ask(figure)).toMatchObject({ n: 16 });
  await press(figure, "Back to my run");
  expect(await ask(figure)).toEqual(own);
  await figure.locator(".slider-n input[type=range]").press("ArrowRight");
  await expect(figure.locator(".undo-notice")).toContainText("Your own loads were replaced.");
  await page.keyboard.press("Control+z");
  expect(await ask(figure)).toEqual(own);
});
