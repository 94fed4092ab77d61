import { expect, pixelsOf, press, running } from "./helpers.ts";
import { ask, colourfulShare, comesTo, contextOf, drawn, script, test } from "./hosts.ts";

test.use({ viewport: { width: 1100, height: 1000 } });

function twenty(attributes) {
  return Array.from({ length: 20 }, (_, i) => `<even-out n="${i + 3}" show="stage" ${attributes(i)}></even-out>`).join(
    "",
  );
}

function watchWarnings(page) {
  const warnings = [];
  page.on("console", (message) => /too many active/i.test(message.text()) && warnings.push(message.text()));
  return warnings;
}

test("twenty in a long page: one download, started when seen, resumed as they were", async ({ page, site }) => {
  const warnings = watchWarnings(page);
  await site.open(`${script}<style>even-out { width: 260px; margin-bottom: 1000px }</style>${twenty(() => 't="2"')}`);
  const figures = await page.locator("even-out").all();
  await running(figures[0]);
  await expect(page.locator("iframe")).toHaveCount(1);
  await ask(figures[0], "balance", 0, 2);
  const first = await ask(figures[0], "set", { mode: "skip" });

  await figures[1].scrollIntoViewIfNeeded();
  await ask(figures[1], "set", { m: 1e6, speed: 5, autoplay: true });
  await expect.poll(async () => (await ask(figures[1])).t).toBeGreaterThan(0);
  let left = null;
  for (const figure of figures.slice(2)) {
    await figure.scrollIntoViewIfNeeded();
    await running(figure);
    left ??= await ask(figures[1]);
  }
  await drawn(figures[19]);
  await expect(page.locator("iframe")).toHaveCount(12);
  await expect(figures[0].locator("iframe")).toHaveCount(0);
  expect(await ask(figures[1])).toEqual({ ...left, playing: true });

  await figures[0].scrollIntoViewIfNeeded();
  await drawn(figures[0]);
  expect(await ask(figures[0])).toEqual(first);
  await figures[1].scrollIntoViewIfNeeded();
  await expect.poll(async () => (await ask(figures[1])).t).toBeGreaterThan(left.t);
  expect(site.requests.filter((path) => path.includes("/stage-"))).toHaveLength(1);
  expect(warnings).toEqual([]);
});

test("twenty on screen at once all show their own run and answer", async ({ page, site }) => {
  const warnings = watchWarnings(page);
  const grid = "<style>body { display: grid; grid-template-columns: repeat(5, 1fr) }</style>";
  await site.open(script + grid + twenty((i) => (i === 0 ? 'speed="0.1" loop' : 't="0"')));
  const figures = await page.locator("even-out").all();
  await expect(page.locator(".status-overlay[data-status=running]")).toHaveCount(12, { timeout: 90_000 });
  await expect(page.locator(".status-overlay[data-status=loading]")).toHaveCount(0, { timeout: 90_000 });
  await expect(page.locator(".snapshot")).toHaveCount(8);
  // The one that plays keeps its stage.
  await running(figures[0]);
  const stills = await page.locator(".snapshot").evaluateAll((all) => all.map((still) => still.toDataURL()));
  expect(new Set(stills).size).toBe(8);
  for (const still of stills) {
    expect(colourfulShare(pixelsOf(Buffer.from(still.split(",")[1], "base64")))).toBeGreaterThan(0.02);
  }

  const stopped = await page.evaluate(() =>
    [...document.querySelectorAll("even-out")].findIndex((figure) => figure.shadowRoot.querySelector(".snapshot")),
  );
  await figures[stopped].click();
  await page.keyboard.press("Space");
  await comesTo(figures[stopped], { n: stopped + 3, playing: true });
  await running(figures[stopped]);
  await figures[0].evaluate((figure) => figure.remove());
  await expect(page.locator(".snapshot")).toHaveCount(7);
  expect(warnings).toEqual([]);
});

test("a removed figure frees its frame, its context and itself", async ({ page, site }) => {
  await site.open(`${script}<even-out n="4" speed="0.1" style="width:400px"></even-out>`);
  // Playwright's locators keep what they find alive, so this test does without them.
  const lost = await page.evaluate(async () => {
    const figure = document.querySelector("even-out");
    const veil = figure.shadowRoot.querySelector(".status-overlay");
    while (veil.dataset.status !== "running") await new Promise(requestAnimationFrame);
    const inner = figure.shadowRoot.querySelector("iframe").contentDocument;
    const context = inner.querySelector("canvas").getContext("webgl2");
    window.remains = [figure, inner, context].map((thing) => new WeakRef(thing));
    const before = context.isContextLost();
    figure.remove();
    return [before, context.isContextLost()];
  });
  expect(lost).toEqual([false, true]);
  expect(page.frames()).toHaveLength(1);
  const alive = async () => {
    await page.requestGC();
    return page.evaluate(() => window.remains.map((thing) => thing.deref() !== undefined));
  };
  await expect.poll(alive).toEqual([false, false, false]);
});

test("after a lost context it is back at the same step: paused, seeking and playing", async ({ page, site }) => {
  await site.open(`${script}<even-out n="40" m="401" t="7" mode="shuffle" style="width:600px"></even-out>`);
  const figure = page.locator("even-out");
  const loseContext = async () => {
    const frame = await figure.locator("iframe").elementHandle();
    await (await contextOf(figure)).evaluate((context) => context.getExtension("WEBGL_lose_context").loseContext());
    await expect.poll(() => frame.evaluate((element) => element.isConnected)).toBe(false);
    await running(figure);
  };
  await running(figure);
  const paused = await ask(figure, "balance", 3, 4);
  await loseContext();
  await drawn(figure);
  expect(await ask(figure)).toEqual(paused);

  const seek = ask(figure, "seek", 1e9).catch((error) => error.message);
  await expect(figure.locator(".seeking")).toBeVisible();
  await loseContext();
  await press(figure, "Cancel");
  expect(await seek).toMatch(/cancel/i);

  await ask(figure, "set", { t: 20, speed: 0.1 });
  await ask(figure, "play");
  await comesTo(figure, { t: 21 });
  await loseContext();
  const resumed = await ask(figure);
  expect(resumed.playing).toBe(true);
  expect(resumed.t).toBeGreaterThanOrEqual(21);
  expect(resumed.t).toBeLessThan(25);
});
