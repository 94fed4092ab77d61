import { barsOf, loadsOf, pointOf } from "./bars.ts";
import { call, expect, open, picture, press, reaches, state, test } from "./helpers.ts";

async function openWithPointer(page, query) {
  const { loads } = await open(page, query);
  await expect.poll(async () => barsOf(await picture(page)).length).toBeGreaterThan(2);
  const bars = barsOf(await picture(page));
  return (node, height) => pointOf(page, bars, loads, node, height);
}

async function type(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function tabToStage(page) {
  await page.locator(".readouts .term").last().focus();
  await type(page, "Tab");
  await expect(page.locator(".touch")).toBeFocused();
}

test("the timeline names the phases, scrubs, and gives what stepping gives", async ({ page }) => {
  await open(page, "mode=shuffle&start=one&t=0");
  const played = [];
  for (let t = 0; t < 50; t++) played.push(await call(page, "step"));
  const timeline = page.getByRole("slider", { name: "Timeline" });
  const { t1, t3 } = await call(page, "seek", 500).finally(() => call(page, "seek", 0));
  await expect(timeline).toHaveAttribute("aria-valuetext", "Step 0. Phase 1: big gaps");
  const names = ["Phase 1: big gaps", "Phase 2: empty", "Phase 3: last tokens", "Balanced"];
  await expect(page.locator(".stretch-name")).toHaveText(names, { useInnerText: true });

  const bars = page.locator(".stretch-bar");
  await bars.nth(1).click();
  await reaches(page, { t: t1 });
  const { x, y, width } = await bars.first().boundingBox();
  const t = 20;
  await page.mouse.down();
  await page.mouse.move(x + (width * t) / t1, y - 60, { steps: 3 });
  await page.mouse.up();
  await reaches(page, played[t - 1]);
  await page.keyboard.press("ArrowLeft");
  await reaches(page, played[t - 2]);
  await press(page, "Step back");
  await reaches(page, played[t - 3]);
  await press(page, "Next phase");
  await reaches(page, { t: Math.min(t1, t3) });
});

test("a long seek shows progress and can be cancelled", async ({ page }) => {
  const before = await open(page, "m=121&mode=all&t=7");
  const seek = call(page, "seek", 1e9).catch((error) => error.message);
  await expect
    .poll(() => page.getByRole("progressbar", { name: "Replaying the run" }).evaluate((bar) => bar.value))
    .toBeGreaterThan(0);
  await press(page, "Cancel");
  expect(await seek).toContain("cancelled");
  expect(await state(page)).toEqual(before);
});

test("all three modes share one outline, also on a narrow screen; proof says when it switches", async ({ page }) => {
  await open(page, "n=4&m=40&t=3");
  await page.getByRole("radio", { name: "All three" }).check();
  await reaches(page, { mode: "all", t: 3 });
  const { tokens, loads } = await state(page);
  for (const stacks of Object.values(tokens)) expect(stacks.map((stack) => stack.length)).toEqual(loads);
  expect(new Set(Object.values(tokens).map(String)).size).toBe(3);
  const tops = async () => barsOf(await picture(page)).map((bar) => bar.top);
  await expect.poll(async () => (await tops()).length).toBe(12);
  expect(loadsOf(barsOf(await picture(page)), Math.max(...loads))).toEqual([...loads, ...loads, ...loads]);

  await page.setViewportSize({ width: 380, height: 900 });
  await expect.poll(async () => (await picture(page)).width).toBeLessThan(400);
  await expect.poll(async () => (await tops()).length).toBe(12);

  const { t1 } = await call(page, "set", { n: 4000, m: 40_056, start: "spike", mode: "proof" });
  await expect(page.locator(".notes")).toContainText(`The proof switched to skip mode at step ${t1}.`);
});

test("a token is followed by pointer and by keyboard, through steps, rewinds and modes", async ({ page }) => {
  const point = await openWithPointer(page, "t=0");
  await page.mouse.move(...(await point(1, 16)));
  await expect(page.locator(".tip")).toHaveText("Node 1: load 18 · token #36 at height 16");
  await page.mouse.click(...(await point(1, 16)));
  await reaches(page, { follow: { token: 36, modes: { stack: { node: 1, height: 16, normalized: 6, moves: 0 } } } });

  await press(page, "Follow");
  await press(page, "Next step that touches this token");
  await expect.poll(async () => (await state(page)).t).toBeGreaterThan(0);
  const { last } = await state(page);
  expect([last.u, last.v]).toContain(1);
  const { follow, tokens } = await call(page, "set", { mode: "all", t: 20 });
  for (const [mode, { node, height }] of Object.entries(follow.modes)) expect(tokens[mode][node][height]).toBe(36);
  const { node, height, normalized, moves } = follow.modes.skip;
  await expect(page.locator(".followed tbody tr").nth(1).locator("td")).toHaveText(
    [node, height, normalized, moves].map((v) => String(v).replace("-", "−")),
  );
  await expect(page.locator(".followed .plot-area")).toHaveAttribute(
    "aria-label",
    /stack: from 6 to .*skip: from 6 to .*shuffle: from 6/,
  );

  await call(page, "set", { mode: "stack", t: 0, follow: null });
  const pinkPixels = async () =>
    (await picture(page)).data.filter((red, i, all) => i % 4 === 0 && red === 0xd4 && all[i + 1] === 0x14).length;
  await expect.poll(pinkPixels).toBe(0);
  await page.mouse.move(0, 0);
  await tabToStage(page);
  await type(page, "ArrowRight", "ArrowRight", "ArrowRight", "ArrowDown", "Enter");
  await reaches(page, { follow: { token: 52 } });
  await expect.poll(pinkPixels).toBeGreaterThan(200);

  const byHeight = (await picture(page)).data;
  await page.getByLabel("Colour tokens by").selectOption("home");
  await expect.poll(async () => byHeight.equals((await picture(page)).data)).toBe(false);
});

test("a pair is picked by pointer, by keyboard and by number, and forks the history", async ({ page }) => {
  const point = await openWithPointer(page, "loads=9,2,5,1&picks=3:0-1&t=0");
  const [u, v] = [await point(1, 0), await point(0, 0)];
  await press(page, "Follow");
  await press(page, "Pick on the stage");
  await press(page, "Close this panel");
  await expect.poll(async () => Math.abs(barsOf(await picture(page))[1].left + 58 - u[0])).toBeLessThan(40);
  await page.mouse.click(...u);
  await expect(page.locator(".notes")).toHaveText("u is node 1. Now choose v.");
  await page.mouse.click(...v);
  await reaches(page, { t: 1, loads: [5, 6, 5, 1], last: { u: 1, v: 0, moved: 4 } });
  await page.mouse.move(0, 0);
  await tabToStage(page);
  await type(page, "End", "Enter", "ArrowLeft", "Enter");
  await reaches(page, { t: 2, loads: [5, 6, 3, 3] });
  await press(page, "Follow");
  await page.getByLabel("Node u").fill("2");
  await page.getByLabel("Node v").fill("1");
  await press(page, "Balance");
  await reaches(page, { t: 3, loads: [5, 4, 5, 3] });
  await expect(page).toHaveURL(/picks=1:1-0,2:3-2,3:2-1&t=3$/);
});

test("own loads are dragged, keyed, typed, opened and dropped", async ({ page }) => {
  const point = await openWithPointer(page, "loads=10,4,6&t=0");
  await page.mouse.move(...(await point(1, 3)));
  await page.mouse.down();
  await page.mouse.move(...(await point(1, 8.5)), { steps: 5 });
  await page.mouse.up();
  await reaches(page, { loads: [10, 9, 6], m: 25, follow: null });

  await page.mouse.move(0, 0);
  await press(page, "Setup");
  await page.getByRole("button", { name: "Drag bars" }).press("Enter");
  await tabToStage(page);
  await type(page, "End", "ArrowUp", "ArrowUp", "ArrowLeft", "ArrowDown");
  await reaches(page, { loads: [10, 8, 8] });
  await press(page, "Done");

  const list = page.getByLabel("Loads, one number a node");
  await list.fill("array([12.0, 1.2e+01, 0.])");
  await press(page, "Use these");
  await reaches(page, { loads: [12, 12, 0] });
  await list.fill("4\n-2\n1");
  await press(page, "Use these");
  const feedback = page.locator(".panel:not([hidden]) .feedback:not(:empty)");
  await expect(feedback).toContainText(/line 2.*-2/i);
  await expect(list).toHaveValue("4\n-2\n1");

  const choose = (buffer) =>
    page.locator("input[type=file]").setInputFiles({ name: "mine.csv", mimeType: "text/csv", buffer });
  await choose(Buffer.alloc(10_000_001, "1\n"));
  await expect(feedback).toContainText(/mine.csv.*10 MB/);
  await reaches(page, { loads: [12, 12, 0] });
  await choose(Buffer.from("\ufeffMy loads\r\n\r\nnode;load\r\n0;7\r\n1;1\r\n", "utf16le"));
  await reaches(page, { loads: [7, 1] });

  const dataTransfer = await page.evaluateHandle(() => {
    const carried = new DataTransfer();
    carried.items.add(new File(["3 1 4 1 5"], "pi.txt"));
    return carried;
  });
  await page.locator(".touch").dispatchEvent("drop", { dataTransfer });
  await reaches(page, { loads: [3, 1, 4, 1, 5] });
});

test("the charts follow the timeline, and a click on one seeks", async ({ page }) => {
  await open(page, "t=10");
  await press(page, "Charts");
  const [potential, extremes] = [0, 1].map((i) => page.locator(".plot-area").nth(i));
  const { phi, loads } = await state(page);
  await expect(potential).toHaveAttribute("aria-label", `Potential from 470 at the start to ${phi} at step 10.`);
  await expect(extremes).toHaveAttribute(
    "aria-label",
    new RegExp(`from ${Math.min(...loads)} to ${Math.max(...loads)}`),
  );
  await potential.locator(".plot-steps").click({ position: { x: 200, y: 20 } });
  await expect(potential).toHaveAttribute("aria-label", /at step 2\d\.$/);

  // A picture that was changed in place is the one that is drawn afresh, as it is for a new width.
  const shapes = () => page.locator(".plot-area svg > *").evaluateAll((all) => all.map((shape) => shape.outerHTML));
  const [changedInPlace, size] = [await shapes(), page.viewportSize()];
  await page.setViewportSize({ ...size, width: 500 });
  await expect.poll(shapes).not.toEqual(changedInPlace);
  await page.setViewportSize(size);
  await expect.poll(shapes).toEqual(changedInPlace);
});

test("the other processes run on the stage and say which controls do not apply", async ({ page }) => {
  await open(page, "t=0");
  await press(page, "Setup");
  for (const [process, step, mode] of [
    ["matching", "Round 1: 6 pairs balance at once", "The top tokens"],
    ["continuous", "flows to node", "continuous load has no tokens"],
    ["local", "a token wakes", "only the token that wakes"],
  ]) {
    await page.locator("[name=process]").selectOption(process);
    await reaches(page, { process, t: 0 });
    await press(page, "Step");
    await expect(page.locator(".step-line")).toContainText(step);
    await expect(page.locator(".mode-line")).toContainText(mode);
  }
  await page.locator("[name=overlay]").selectOption("continuous");
  await expect(page.locator(".notes")).toContainText("The outline without rounding applies to");
  const { phi } = await call(page, "set", { process: "continuous", t: 9 });
  await call(page, "set", { process: "pairs", t: 9 });
  await expect(page.locator(".notes")).toContainText(`its Φ is ${Number(phi.toFixed(2))}`);
});
