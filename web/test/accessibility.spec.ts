import { call, expect, open, picture, press, reaches, running, state, violations } from "./helpers.ts";
import { ask, script, test } from "./hosts.ts";

const panels = ["Setup", "Follow", "Charts", "Table", "Help", "Share"];

for (const theme of ["light", "dark"]) {
  test(`axe finds nothing in the ${theme} theme, with each panel and the dialog open`, async ({ page }) => {
    await open(page, `n=6&m=40&t=4&follow=3&theme=${theme}&speed=wrong`);
    for (const name of panels) {
      await press(page, name);
      if (name === "Charts") await expect(page.locator(".panel:visible .plot-picture svg").first()).toBeVisible();
      if (name === "Table") await expect(page.getByRole("rowheader")).toHaveCount(6);
      expect(await violations(page), name).toEqual([]);
    }
    await press(page, "Embed");
    await expect(page.getByRole("dialog")).toBeVisible();
    expect(await violations(page), "Embed").toEqual([]);
  });
}

test("axe finds nothing in a host page with a running and a failed element", async ({ page, site }) => {
  await site.open(`${script}<main><h1>Host</h1><even-out n="4" speed="1000" theme="dark"></even-out></main>`);
  await running(page);
  await expect(page.locator(".caption.summary")).toBeVisible();
  await press(page, "Setup");
  expect(await violations(page)).toEqual([]);
  await site.open(`${script}<main><h1>Host</h1><even-out></even-out></main>`, {
    "Content-Security-Policy": "script-src 'self'",
  });
  await expect(page.getByRole("button", { name: "Try again" })).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test("an element works by keyboard alone", async ({ page, site }) => {
  await site.open(`${script}<even-out loads="6,0,3" t="0" speed="0.1" style="width:700px"></even-out>`);
  const figure = page.locator("even-out");
  const has = (values) => expect.poll(() => ask(figure)).toMatchObject(values);
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const tabTo = async (control) => {
    for (let stop = 0; stop < 40 && !(await control.evaluate((target) => target.matches(":focus"))); stop++)
      await keys("Tab");
    await expect(control).toBeFocused();
  };
  const named = (name) => figure.getByRole("button", { name, exact: true });
  await running(figure);

  await keys("Tab", "ArrowRight");
  await has({ mode: "skip" });
  await tabTo(figure.getByRole("application"));
  await keys("ArrowRight", "ArrowUp", "Enter");
  await has({ follow: { token: expect.any(Number) } });
  await keys("Space");
  await has({ playing: true });
  await keys("Space");
  await has({ playing: false });
  await tabTo(figure.getByRole("slider", { name: "Timeline" }));
  await keys("Home", "ArrowRight", "ArrowRight");
  await has({ t: 2 });
  await tabTo(figure.getByRole("textbox", { name: "Nodes n, exact number" }));
  await keys("4", "Enter");
  await has({ n: 4 });

  await tabTo(named("Explore"));
  await keys("Enter");
  await tabTo(named("Table"));
  await keys("Enter");
  const { loads } = await ask(figure);
  await expect(figure.getByRole("table").locator("td:nth-child(2)")).toHaveText(loads.map(String));
  await keys("Escape");
  await expect(named("Explore")).toBeFocused();
  await keys("Tab", "Enter", "Tab", "Enter");
  await tabTo(named("Embed"));
  await keys("Enter");
  await expect(figure.getByRole("dialog")).toBeVisible();
  await keys("Escape");
  await expect(named("Embed")).toBeFocused();
});

test("a screen reader is told each step by hand, and gets no flood at speed", async ({ page }) => {
  await page.setViewportSize({ width: 600, height: 600 });
  await open(page, "n=6&m=40&t=0");
  await press(page, "Step");
  const { last } = await state(page);
  const narrator = page.locator(".unseen[role=status]");
  await expect(narrator).toContainText(new RegExp(`${last.u}.*${last.v}`));
  await expect(page.getByRole("application")).toHaveAccessibleDescription(/step 1\b/i);

  await call(page, "set", { n: 300, m: 1e9, speed: 30, autoplay: true });
  await page.evaluate(() => {
    window.spoken = [];
    const observer = new MutationObserver(() => window.spoken.push(performance.now()));
    for (const region of document.querySelectorAll("[role=status], [role=alert], [aria-live], output")) {
      observer.observe(region, { childList: true, characterData: true, subtree: true });
    }
  });
  await expect.poll(async () => (await state(page)).t).toBeGreaterThan(60);
  expect((await page.evaluate(() => window.spoken)).length).toBeLessThanOrEqual(1);
  await call(page, "set", { speed: 1e6 });
  await reaches(page, { playing: false, phase: "done" });
  await expect(narrator).toContainText(await page.locator(".step-line").innerText());
});

test("reduced motion plays nothing by itself, and shows a step as a still", async ({ page }) => {
  await page.setViewportSize({ width: 600, height: 600 });
  // A flight at this speed lasts eight seconds.
  const keepsStill = async () => {
    await call(page, "step");
    await page.waitForTimeout(300);
    const first = await picture(page);
    await page.waitForTimeout(2000);
    return first.data.equals((await picture(page)).data);
  };
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await open(page, "loads=20,0&speed=0.1")).toMatchObject({ playing: false });
  const before = await picture(page);
  expect(await keepsStill()).toBe(true);
  expect(before.data.equals((await picture(page)).data)).toBe(false);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  // A page hears of a new preference with its next frame.
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await call(page, "seek", 0);
  expect(await keepsStill()).toBe(false);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("nothing is cut off or scrolls sideways, and taps work", async ({ page }) => {
    await open(page, "n=6&m=40&t=0");
    await expect(page.getByRole("button", { name: "Play", exact: true })).toBeInViewport({ ratio: 1 });
    await page.getByRole("button", { name: "Step", exact: true }).tap();
    await reaches(page, { t: 1 });
    const clipped = (names) => names.filter((name) => name.scrollWidth > name.clientWidth).length;
    expect(await page.locator(".slider-name").evaluateAll(clipped)).toBe(0);
    for (const name of panels) {
      await page.getByRole("button", { name: /Help|Share/.test(name) ? "More" : "Explore", exact: true }).tap();
      await page.getByRole("button", { name, exact: true }).tap();
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(360);
    }
    expect(await violations(page)).toEqual([]);
  });
});
