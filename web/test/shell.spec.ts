import { call, expect, open, press, reaches, running, state, test } from "./helpers.ts";

test("the first screen fits, plays by itself, and fetches nothing from elsewhere", async ({ page, baseURL }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  expect(await open(page, "")).toMatchObject({ n: 12, m: 120, mode: "stack", seed: 1, playing: true, problems: [] });
  await expect.poll(async () => (await state(page)).t).toBeGreaterThan(0);
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual([1280, 720]);
  expect((await page.locator(".picture").boundingBox()).height).toBeGreaterThan(400);
  expect(requests.filter((url) => !url.startsWith(baseURL))).toEqual([]);
});

test("sliders, fields, mode, start and seed drive the run, and the address follows", async ({ page }) => {
  await open(page);
  const entries = await page.evaluate(() => history.length);
  await page.getByRole("slider", { name: "Nodes n" }).press("ArrowRight");
  await reaches(page, { n: 13 });
  await page.getByRole("slider", { name: "Tokens m" }).press("End");
  await reaches(page, { m: 1e12, tokens: null });
  await expect(page.locator(".mode-line")).toContainText("no identities");

  const speed = await page.getByRole("slider", { name: "Speed" }).boundingBox();
  await page.mouse.move(speed.x + 40, speed.y + speed.height / 2);
  await page.mouse.down();
  await page.mouse.move(speed.x + speed.width + 50, speed.y, { steps: 8 });
  await page.mouse.up();
  await expect(page.getByLabel("Speed, exact number")).toHaveValue("100,000,000");

  const tokens = page.getByLabel("Tokens m, exact number");
  await tokens.fill("lots");
  await tokens.press("Enter");
  await expect(page.locator(".sliders .feedback")).toContainText("m = “lots” is not a number. Allowed:");
  await expect(tokens).toHaveValue("lots");
  await tokens.fill(" 1,234 ");
  await tokens.press("Enter");
  await reaches(page, { m: 1234 });
  await expect(page.locator(".sliders .feedback")).toBeEmpty();

  await press(page, "Setup");
  await page.getByLabel("Start", { exact: false }).and(page.locator("[name=start]")).selectOption("one");
  // With one seed in 28, the next 20 steps would miss the tower, and the modes would not differ.
  await page.evaluate(() => (Math.random = () => 0.5));
  await press(page, "New seed");
  await reaches(page, { seed: 550_000 });
  const before = await call(page, "step", 20);
  await page.getByRole("radio", { name: "Skip" }).check();
  await reaches(page, { mode: "skip", t: 20, loads: before.loads });
  expect((await state(page)).tokens.skip).not.toEqual(before.tokens.stack);

  await expect(page).toHaveURL("/?n=13&m=1234&start=one&seed=550000&mode=skip&speed=100000000&autoplay=0&t=20");
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("buttons and keys play, step and reset, and the lines say what happened", async ({ page }) => {
  await open(page);
  await page.keyboard.press("s");
  await expect(page.locator(".step-line")).toHaveText(
    "Step 1: node 8 has 5, node 4 has 13. The top 4 of node 4 fly over and land reversed: now 9 and 9.",
  );
  await expect(page.locator(".readouts dd")).toHaveText(["1", "438", "20", "1"]);
  for (const [key, values] of [
    ["ArrowRight", { t: 2 }],
    ["z", { t: 1 }],
    ["3", { mode: "shuffle", t: 1 }],
    ["j", { t: 21, phase: 3 }],
    ["r", { t: 0 }],
    [" ", { playing: true }],
    [" ", { playing: false }],
  ]) {
    await page.keyboard.press(key);
    await reaches(page, values);
  }
  await call(page, "set", { speed: 1000 });
  await press(page, "Play");
  await expect(page.locator(".summary")).toContainText("Almost perfect balance after 26 steps");
  await reaches(page, { t: 26, playing: false, phase: "done" });
  await press(page, "Go on to perfect balance");
  await reaches(page, { t: 79, playing: false, discrepancy: 0 });
  await press(page, "Reset");
  await reaches(page, { t: 0, last: null, t3: null });
});

test("a bad parameter is shown as text and falls back; a bad argument rejects", async ({ page }) => {
  const opened = await open(page, "n=1&M=1e3&mode=<img src=x>&start=+ONE&t=2&utm_source=mail");
  expect(opened).toMatchObject({ n: 12, m: 1000, mode: "stack", t: 2, playing: false });
  expect(opened.problems).toHaveLength(2);
  await expect(page.locator(".notices p")).toHaveText(opened.problems);
  await expect(page.locator(".notices")).toContainText("<img src=x>");
  await expect(call(page, "set", { mode: "skip", c: 0 })).rejects.toThrow("c = “0” is too small");
  await expect(call(page, "set", { loads: [3, 1.5] })).rejects.toThrow("1.5");
  await expect(call(page, "seek", Number.NaN)).rejects.toThrow("t = “NaN” is not a number");
  expect(await state(page)).toEqual(opened);
});

test("loading shows progress, and a failure its cause and a way on", async ({ page }) => {
  const held = new Promise((resolve) => page.route("**/stage-*.bin", resolve, { times: 1 }));
  await page.route("**/packed-stage-*", (route) => route.abort(), { times: 1 });
  await page.goto("/?autoplay=0");
  await expect(page.getByRole("progressbar", { name: "Loading the playground…" })).toBeVisible();
  await expect(page.getByRole("slider", { name: "Nodes n" })).toBeVisible();
  await (await held).abort();
  await expect(page.locator(".status-overlay")).toContainText("could not download");
  await press(page, "Try again");
  await running(page);
});
