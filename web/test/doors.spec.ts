import { call, expect, open, press, running, violations } from "./helpers.ts";
import { script, test } from "./hosts.ts";

const controls = (scope) =>
  scope.locator("button, input, select, textarea, summary, a[href]").filter({ visible: true });

/** The controls that lie partly or wholly outside the window. */
function cutOff(page) {
  return controls(page).evaluateAll((all) =>
    all
      .filter((one) => {
        const { left, top, right, bottom } = one.getBoundingClientRect();
        return left < 0 || top < 0 || right > innerWidth || bottom > innerHeight;
      })
      .map((one) => one.ariaLabel ?? one.textContent),
  );
}

test("the first screen has at most 24 controls, Undo and Redo included, and its doors lead on", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, "t=0");
  await page.getByRole("slider", { name: "Nodes n" }).press("ArrowRight");
  await expect(page.getByRole("button", { name: "Redo" })).toBeVisible();
  expect(await controls(page).count()).toBeLessThanOrEqual(24);
  expect(await cutOff(page)).toEqual([]);

  const menus = page.locator(".menu:visible");
  await press(page, "Explore");
  expect(await violations(page)).toEqual([]);
  await press(page, "More");
  await expect(menus).toHaveText([/Share/]);
  await page.keyboard.press("Escape");
  await expect(menus).toHaveCount(0);
  await press(page, "Lab");
  await press(page, "Heights: what a mode does to every token");
  await expect(page.locator(".view-chooser > span")).toHaveText("Heights");
  await expect(page.locator(".lab")).toBeHidden();
  await press(page, "Next phase");
  await expect.poll(async () => (await call(page, "state")).phase).not.toBe(1);
  await expect(menus).toHaveCount(0);
});

test("no edge of a phone cuts a control, with all three modes and in German too", async ({ page }) => {
  await open(page, "t=1");
  for (const lang of ["en", "de"]) {
    await call(page, "set", { lang });
    await expect(page.locator("html")).toHaveAttribute("lang", lang);
    for (const [width, height] of [
      [390, 844],
      [360, 640],
    ]) {
      await page.setViewportSize({ width, height });
      for (const mode of ["stack", "all"]) {
        await call(page, "set", { mode });
        await expect.poll(() => cutOff(page), `${lang} ${width} ${mode}`).toEqual([]);
        expect((await page.locator(".picture").boundingBox()).height).toBeGreaterThan(height / 3);
      }
      for (const opener of await page.locator(".opener").all()) {
        await opener.click();
        expect(await cutOff(page)).toEqual([]);
      }
      await page.keyboard.press("Escape");
    }
  }
  await call(page, "set", { speed: 1000 });
  await call(page, "play");
  await expect(page.locator(".caption.summary")).toBeVisible();
  await expect.poll(() => cutOff(page), "with the summary").toEqual([]);
});

test("a figure has a door only for two things or more", async ({ page, site }) => {
  await site.open(`${script}<even-out t="0" show="charts" style="width:340px"></even-out>`);
  const figure = page.locator("even-out");
  await running(figure);
  await expect(controls(figure.locator(".rail"))).toHaveText(["Charts"]);
  await figure.evaluate((element) => element.setAttribute("show", "charts,table,share"));
  await expect(controls(figure.locator(".rail"))).toHaveText(["Explore", "Share"]);
  await press(figure, "Table");
  await expect(figure.getByRole("table")).toBeVisible();
});
