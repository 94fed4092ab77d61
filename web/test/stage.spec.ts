import { barsOf, loadsOf, tokenRows } from "./bars.ts";
import { call, expect, open, picture, press, state, test } from "./helpers.ts";

async function expectBarsToMatchLoads(page, theme = "light") {
  const loads = (await state(page)).loads.filter((load) => load > 0);
  await expect.poll(async () => loadsOf(barsOf(await picture(page), theme), Math.max(...loads))).toEqual(loads);
}

test("bar heights match the loads, after steps, a resize and a change of theme", async ({ page }) => {
  await open(page);
  await expectBarsToMatchLoads(page);
  await press(page, "Step");
  await press(page, "Step");
  await expectBarsToMatchLoads(page);
  await page.setViewportSize({ width: 700, height: 900 });
  await page.emulateMedia({ colorScheme: "dark" });
  await call(page, "set", { m: 200, start: "random", t: 3 });
  await expectBarsToMatchLoads(page, "dark");
});

for (const mode of ["stack", "skip", "shuffle"]) {
  test(`a token is in the air mid-step in ${mode} mode`, async ({ page }) => {
    await open(page, `loads=18,1,1,1,2&mode=${mode}&speed=0.1&picks=1:0-4&t=0`);
    const bars = barsOf(await picture(page));
    // Nothing rests between the first and the last bar, above the short ones.
    const inTheAir = async () =>
      tokenRows(await picture(page))
        .slice(bars[1].left, bars[3].right)
        .flat()
        .filter((y) => y < bars[4].top - 10).length;
    expect(await inTheAir()).toBe(0);
    await press(page, "Step");
    await expect.poll(inTheAir, { intervals: [50] }).toBeGreaterThan(300);
    await expect.poll(inTheAir).toBe(0);
    await expectBarsToMatchLoads(page);
  });
}

test("a halved tower is drawn half as tall, until Fit enlarges it", async ({ page }) => {
  await open(page, "loads=22,2,2,2&mode=skip&picks=1:0-1&t=0");
  const height = async () => barsOf(await picture(page)).map(({ top, bottom }) => bottom - top)[0];
  const before = await height();
  await press(page, "Step");
  await expect.poll(async () => Math.round((22 * (await height())) / before)).toBe(12);
  await page.locator(".fit-button").click();
  await expect.poll(async () => (await height()) / before).toBeGreaterThan(0.9);
});

test("at n = 600 the pair's tokens are large, and lines lead to where they landed", async ({ page }) => {
  await open(page, "n=600&m=6000&t=0&view=pair&picks=1:0-599");
  await call(page, "step");
  const wide = async () => barsOf(await picture(page)).filter(({ left, right }) => right - left > 80);
  await expect.poll(async () => loadsOf(await wide(), 10)).toEqual([10, 10]);
  const [giver, taker] = await wide();
  // Below the bands, only the slanted lines are this dark between the two bars.
  const inked = async () => {
    const image = await picture(page);
    const x = Math.round(giver.right + 0.9 * (taker.left - giver.right));
    const rows = Array.from({ length: giver.bottom - giver.top - 30 }, (_, y) => giver.top + 25 + y);
    return rows.filter((y) => Math.min(...image.at(x, y)) < 170).length;
  };
  await expect.poll(inked).toBeGreaterThan(5);
});

test("a press on a node that then vanishes ends quietly, and the address forgets an old colour", async ({ page }) => {
  await open(page, "t=0&colour=home");
  const last = barsOf(await picture(page)).at(-1);
  const box = await page.locator(".picture").boundingBox();
  await page.mouse.move(box.x + last.left + 10, box.y + last.bottom - 5);
  await page.mouse.down();
  await call(page, "set", { n: 3, color: "height" });
  await page.mouse.move(box.x + last.left + 10, box.y + 60);
  await page.mouse.up();
  expect(await state(page)).toMatchObject({ n: 3, m: 120, follow: null });
  await expect(page).toHaveURL(/\?n=3&t=0$/);
});

test("the corners of the sliders all give a picture", async ({ page }) => {
  await open(page);
  for (const settings of [
    { n: 2, m: 1e12, start: "one" },
    { n: 100_000, m: 1e12, start: "half", t: 300_000 },
    { n: 100_000, m: 100_000, start: "one" },
    { n: 100_000, m: 1, start: "one" },
    { n: 40, m: 5, start: "random" },
    { n: 12, m: 1e12, start: "one", t: 600 },
  ]) {
    await call(page, "set", { n: 2, m: 0 });
    const tall = async () => {
      const image = await picture(page);
      const isBar = (pixel) => pixel[2] - pixel[0] > 35;
      const rows = Array.from({ length: image.height }, (_, y) => y);
      return Math.max(
        ...Array.from({ length: image.width }, (_, x) => rows.filter((y) => isBar(image.at(x, y))).length),
      );
    };
    await expect.poll(tall).toBeLessThan(20);
    await call(page, "set", settings);
    await expect.poll(tall, { message: JSON.stringify(settings) }).toBeGreaterThan(30);
  }
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 2, viewport: { width: 600, height: 700 } });

  test("the canvas has every pixel", async ({ page }) => {
    await open(page);
    const canvas = page.frameLocator("iframe").locator("canvas");
    const [pixels, points] = await canvas.evaluate((element) => [element.width, element.clientWidth]);
    expect(pixels).toBe(2 * points);
  });
});

test("a settled stage asks for no frames", async ({ page }) => {
  await open(page);
  const stage = page.frames()[1];
  await stage.evaluate(() => {
    // Go reports its needs once in every frame.
    window.frameCount = 0;
    const pace = window.evenoutHost.pace;
    window.evenoutHost.pace = (frames, busy) => {
      window.frameCount++;
      pace(frames, busy);
    };
  });
  const activity = () =>
    stage.evaluate(async () => {
      const before = window.frameCount;
      await new Promise((resolve) => setTimeout(resolve, 700));
      return window.frameCount - before;
    });
  await call(page, "set", { speed: 0.5 });
  await call(page, "step");
  expect(await activity()).toBeGreaterThan(0);
  await expect.poll(activity).toBe(0);
});

test("a control takes effect before any other task, and a script that polls lets the run go on", async ({ page }) => {
  await open(page, "autoplay=0&speed=20");
  const seen = await page.evaluate(async () => {
    const play = document.querySelector(".play");
    const asked = window.evenout.step(2);
    play.click();
    await Promise.resolve();
    const [label, readout] = [play.title, document.querySelector("[data-readout=t]").textContent];
    const stepped = await asked;
    let state = stepped;
    while (state.t < 5) state = await window.evenout.state();
    return { label, readout, playingAtStep: stepped.playing, ownArray: state.loads.constructor === Array };
  });
  expect(seen).toEqual({ label: "Pause", readout: "2", playingAtStep: false, ownArray: true });
});

test("the play button stops a loop that waits at its end", async ({ page }) => {
  await open(page, "loads=4,0&loop=1&autoplay=0");
  const labels = await page.evaluate(async () => {
    const play = document.querySelector(".play");
    play.click();
    while ((await window.evenout.state()).playing);
    const waiting = play.title;
    play.click();
    await window.evenout.state();
    return [waiting, play.title];
  });
  expect(labels).toEqual(["Pause", "Play"]);
});
