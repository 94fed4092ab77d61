import { call, expect, open, press, reaches, running, state, test } from "./helpers.ts";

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

test("a reload keeps the step of a run that has paused by itself, or plays", async ({ page }) => {
  await open(page, "speed=1000");
  await reaches(page, { t: 26, playing: false });
  await page.reload();
  await running(page);
  expect(await state(page)).toMatchObject({ t: 26, playing: false, phase: "done" });
  await call(page, "set", { speed: 0.1, t: 9 });
  await call(page, "play");
  await page.reload();
  const after = await state(page);
  expect(after.playing).toBe(true);
  expect(after.t).toBeGreaterThanOrEqual(9);
  // A link is no reload.
  expect(await open(page, "autoplay=0")).toMatchObject({ t: 0 });
});
