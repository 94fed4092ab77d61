import { call, expect, open, press, reaches, state, test } from "./helpers.ts";

test("words explain themselves on hover and focus, and the diagram follows the mode", async ({ page }) => {
  await open(page, "t=0");
  const bubble = page.locator(".explanation");
  await page.getByText("unevenness Φ", { exact: true }).hover();
  await expect(bubble).toContainText("The potential Φ");
  await page.getByText("Phase 2: empty").hover();
  await expect(bubble).toContainText("at step 21 there is nothing left");
  await page.keyboard.press("Escape");
  await expect(bubble).toBeHidden();
  await page.getByRole("application").focus();
  await page.keyboard.press("Tab");
  await expect(bubble).toContainText("dark if it started low");
  await call(page, "set", { color: "home" });
  await expect(page.locator(".legend li").first()).toHaveText("start node");

  const drawn = () => page.locator(".mode-diagram").evaluateAll((all) => all.map((one) => one.dataset.mode));
  for (const [settings, shown] of [
    [{ mode: "all" }, ["stack", "skip", "shuffle"]],
    [{ mode: "proof", t: 20 }, ["stack"]],
    [{ t: 21 }, ["shuffle"]],
    [{ process: "continuous" }, []],
  ]) {
    await call(page, "set", settings);
    expect(await drawn()).toEqual(shown);
  }
});

test("Show me, the view's menu, Fit and the picture's settings reach the stage", async ({ page }) => {
  await open(page, "loads=40,2,2,2&mode=skip&t=0&still=1");
  const viewName = page.locator(".view-chooser > span");
  const fit = page.getByRole("button", { name: "Fit", exact: true });
  await expect(fit).toBeHidden();
  await press(page, "Show me");
  await expect(page.locator(".notes")).toContainText("the modes differ");
  await expect(viewName).toHaveText("Pair");
  await page.getByRole("combobox", { name: "View" }).selectOption("sorted");
  await expect(viewName).toHaveText("Sorted");

  await call(page, "seek", 0);
  for (let step = 0; step < 20; step++) await call(page, "step");
  await fit.press("Enter");
  await expect(fit).toBeHidden();
  await expect(page.getByRole("application")).toBeFocused();

  await press(page, "Setup");
  await page.getByLabel("Top of the scale").fill("50");
  await page.keyboard.press("Enter");
  await page.getByLabel("Steps are shown").selectOption("0");
  await expect(page).toHaveURL(/view=sorted.*axis=50.*still=0/);
});

test("a slider that leaves fewer tokens than nodes offers more; a link does not", async ({ page }) => {
  await open(page, "n=20&m=19&t=0");
  await expect(page.locator(".offer")).toBeHidden();
  await page.getByRole("slider", { name: "Nodes n" }).press("ArrowRight");
  await press(page, "Use 210 tokens, 10 a node");
  await reaches(page, { n: 21, m: 210 });
  await expect(page.locator(".offer")).toBeHidden();
});

test("a control that is left out has no key, but Space stays", async ({ page }) => {
  const before = await open(page, "show=stage&t=2&speed=0.1");
  const keys = ["n", "s", "z", "z", "j", "r", "2", "+", "ArrowRight"];
  for (const key of keys) await page.keyboard.press(key);
  expect(await state(page)).toEqual(before);
  await expect(page).toHaveURL(/speed=0.1&/);
  await call(page, "set", { show: "modes" });
  for (const key of keys) await page.keyboard.press(key);
  expect(await state(page)).toMatchObject({ mode: "skip", seed: 1, t: 2 });
  await page.keyboard.press(" ");
  await reaches(page, { playing: true });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the picture gets about half, nothing covers it, and the controls are at hand", async ({ page }) => {
    await open(page, "t=3");
    const picture = page.locator(".picture");
    const expectAllAtHand = async () => {
      const controls = page.locator(".picture, .play, .modes .segments, .timeline, .slider input");
      for (const control of await controls.all()) await expect(control).toBeInViewport({ ratio: 1 });
      const covering = await picture.evaluate((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const shares = [0.03, 0.25, 0.5, 0.75, 0.97];
        const onTop = shares.flatMap((i) =>
          shares.map((j) => document.elementFromPoint(x + i * width, y + j * height)),
        );
        return onTop.filter((top) => !top.matches(".touch")).map((top) => top.className);
      });
      expect(covering).toEqual([]);
    };
    await expectAllAtHand();
    expect((await picture.boundingBox()).height).toBeGreaterThan(0.46 * 844);
    await page.getByText("largest gap", { exact: true }).tap();
    await expect(page.locator(".explanation")).toContainText("The discrepancy");
    await page.locator(".stretch.empty .stretch-bar").tap();
    await reaches(page, { t: 21 });
    await expect(page.locator(".explanation")).toBeHidden();

    await page.setViewportSize({ width: 844, height: 390 });
    await call(page, "seek", 0);
    await expectAllAtHand();
    expect((await picture.boundingBox()).height).toBeGreaterThan(0.65 * 390);
  });
});
