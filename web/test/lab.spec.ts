import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { call, dist, download, expect, press, reaches, state, test, violations } from "./helpers.ts";

const small = "lab-n=40&lab-trials=12";
const endless = "lab=n&lab-n=12,1e9&lab-avg=1000&lab-trials=4";

function reachesState(page, name) {
  return expect(page.locator(".lab-status")).toHaveAttribute("data-state", name, { timeout: 60_000 });
}

async function openLab(page, query, address = "/") {
  await page.goto(`${address}?autoplay=0&${query}`);
  await reachesState(page, "finished");
}

/** Runs a command line that the page has shown. The global set-up has built the program. */
function terminal(line) {
  return execFileSync(".cache/evenout", line.split(" ").slice(1), { encoding: "utf8" });
}

async function savedCsv(page) {
  return String(await download(page, "Save CSV"));
}

async function expectTerminalToAgree(page) {
  const csv = await savedCsv(page);
  expect(csv).toBe(terminal(await page.locator("details .lab-command").inputValue()));
  const [head, ...rows] = csv
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(head.map((name, i) => [name, Number(cells[i]) || cells[i]])));
}

test("terminal, lab and stage agree to the step in every process", async ({ page }) => {
  await openLab(page, `lab=race&${small}&lab-start=random&lab-avg=30&lab-c=1&lab-seed=9007199254740000`);
  await expect(page.locator(".lab-notes")).toContainText("A step is not the same work in each");
  const rows = await expectTerminalToAgree(page);
  for (const process of ["pairs", "continuous", "matching", "local"]) {
    const [{ seed, t1, t2, t3 }] = rows.filter((row) => row.process === process).sort((a, b) => b.t3 - a.t3);
    await page.getByRole("row", { name: process }).getByRole("button").click();
    await reaches(page, { process, seed, n: 40, m: 1200, playing: true });
    await call(page, "pause");
    expect(await call(page, "seek", Math.max(t1, t3))).toMatchObject({ t1, t2, t3 });
    await press(page, "Lab");
    await expect(page.locator(".lab-status")).toContainText("48 of 48 trials");
  }
});

test("one click runs an experiment, and its link restores it", async ({ page }) => {
  await page.goto("/?autoplay=0");
  await press(page, "Lab");
  await reachesState(page, "finished");
  await expect(page.locator(".lab-head h2")).toHaveText("Mean T3 is 0.80 to 0.95 times n ln n + n ln Δ");
  await expect(page.locator(".lab-claims")).toContainText("cannot tell a from b");
  await page.getByRole("button", { name: "T against Δ" }).click();
  await expect(page).toHaveURL(/lab=delta/);
  await page.getByLabel("Average load").fill("2, 2e3");
  await page.locator("[name=lab-start]").selectOption("half");
  await page.getByLabel("Trials", { exact: true }).fill("3");
  await page.keyboard.press("Enter");
  await expect(page.locator(".lab-status")).toContainText("6 of 6 trials in");
  const csv = await savedCsv(page);
  expect(csv).toMatch(/\n1000,2000000,3,.*,half,/);
  await press(page, "Copy link");
  await page.goto(await page.getByLabel("Link to this experiment").inputValue());
  await reachesState(page, "finished");
  expect(await savedCsv(page)).toBe(csv);

  await page.getByLabel("Average load").fill(`2,${" ".repeat(7000)}20`);
  await page.keyboard.press("Enter");
  await expect(page).not.toHaveURL(/lab-avg/);
  await press(page, "Copy link");
  await expect(page.locator(".lab-link")).toContainText("Nothing was copied");
});

test("a preset becomes a free experiment, whose fields follow the reader's choices", async ({ page }) => {
  await openLab(page, "lab=n&lab-n=16,40&lab-start=half&lab-trials=3");
  const [csv, field] = [await savedCsv(page), (name) => page.locator(`[name=lab-${name}]`)];
  await page.getByRole("button", { name: "Vary or measure something else" }).press("Enter");
  await expect(page).toHaveURL(/lab=free/);
  await expect(field("vary")).toBeFocused();
  await reachesState(page, "finished");
  expect(await savedCsv(page)).toBe(csv);

  await field("vary").focus();
  await page.keyboard.press("ArrowDown");
  await expect(page.getByLabel("Average load (a list)")).toBeVisible();
  await page.keyboard.press("ArrowUp");
  await expect(field("n")).toHaveValue("16,40");
  await expect(field("vary")).toBeFocused();
  await field("color").selectOption("rule");
  for (const rule of ["paper", "three", "probe-two", "one-choice", "two-choices"])
    await page.getByRole("checkbox", { name: rule, exact: true }).click();
  await expect(field("process")).toHaveCount(0);
  await field("measure").selectOption("gap");
  await field("steps").fill("5n");
  await page.keyboard.press("Enter");
  await expect(page.locator(".lab-status")).toContainText("12 of 12 trials in");
  const rows = await expectTerminalToAgree(page);
  const [{ seed, phi, max, sum }] = rows
    .filter((row) => row.n === 40 && row.rule === "one-choice")
    .sort((a, b) => b.max - a.max);
  const greatest = page.getByRole("row", { name: "40 one-choice" }).getByRole("button");
  await expect(greatest).toHaveText(String(max - sum / 40));
  await greatest.click();
  await reaches(page, { n: 40, seed, process: "rule", playing: false, t: 200, phi, m: sum });
  await page.getByRole("button", { name: "Back to the lab" }).click();
  await expect(greatest).toBeFocused();

  // Each experiment keeps what was typed, even if it is wrong and has not run.
  await field("trials").fill("0");
  await page.getByRole("button", { name: "Distribution of T" }).click();
  await expect(field("vary")).toHaveCount(0);
  await page.setViewportSize({ width: 390, height: 844 });
  await page.getByRole("button", { name: "Your own experiment" }).click();
  await expect(field("steps")).toHaveValue("5n");
  await expect(page.locator(".lab-side").getByRole("alert")).toBeInViewport();
  await field("trials").fill("3");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/lab-trials=3/);

  await call(page, "set", { lab: "free", "lab-measure": "t3", "lab-max-steps": "2n" });
  await expect(page.locator(".lab-head h2")).toHaveText("12 of 12 trials have no T3");
  await expect(page.locator(".lab-claims")).toContainText("no effect: steps");
  await page.getByRole("button", { name: "n ln n against n ln Δ" }).click();
  await expect(field("avg")).toHaveValue("10,1e3,1e5");
});

test("a dot opens its trial, and the saved plot stands alone", async ({ page }) => {
  await openLab(page, `lab=distribution&${small}`);
  const plot = String(await download(page, "Save SVG"));
  expect(plot).toContain("n = 40 · m = 400 · start one");
  expect(plot).not.toContain("var(");
  const width = await page.evaluate(async (source) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(source)}` });
    await image.decode();
    return image.width;
  }, plot);
  expect(width).toBeGreaterThan(900);
  expect(String(await download(page, "Save TikZ"))).toContain("\\begin{tikzpicture}");
  await page.locator('.lab-plot rect[rx="2.2"]').nth(6).hover({ force: true });
  await expect(page.locator(".lab-tip")).toContainText("seed 7");
  await page.mouse.down();
  await page.mouse.up();
  await reaches(page, { n: 40, m: 400, seed: 7 });
  await expect(page.locator(".lab-view")).toBeHidden();
});

test("in the single file, from disk, the keyboard reaches every trial, slowest first", async ({ page }) => {
  await openLab(page, `lab=distribution&${small}`, pathToFileURL(`${dist}/evenout.html`).href);
  const rows = (await expectTerminalToAgree(page)).sort((a, b) => b.t3 - a.t3);
  const list = page.locator(".lab-trials");
  await list.locator("summary").press("Enter");
  await expect(list.locator("tbody th")).toHaveText(rows.slice(0, 10).map((row) => String(row.seed)));
  await list.getByRole("button", { name: "Smaller" }).press("Enter");
  await expect(list).toContainText("11–12 of 12");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Enter");
  await reaches(page, { seed: rows[11].seed });
  await expect(page.locator(".icon-button.play")).toBeFocused();
});

test("a billion nodes show progress, and a cancelled sweep keeps what it has", async ({ page }) => {
  await page.goto(`/?autoplay=0&${endless}`);
  await expect(page.locator(".lab-status")).toContainText(/4 of 8 trials · about .* left/);
  const bar = page.getByRole("progressbar", { name: "Progress of the experiment" });
  const before = await bar.evaluate((element) => element.value);
  await expect.poll(() => bar.evaluate((element) => element.value)).toBeGreaterThan(before);
  await page.getByLabel("Trials", { exact: true }).fill("many");
  await press(page, "Run");
  await expect(page.locator(".lab-side").getByRole("alert")).toContainText("trials = “many” is not a number");
  await reachesState(page, "running");
  await press(page.locator(".lab-status"), "Cancel");
  await reachesState(page, "cancelled");
  await expect.poll(() => page.workers().length).toBe(1);
  expect(await savedCsv(page)).toBe(terminal("evenout sweep --n 12 --avg 1000 --start one --trials 4"));
});

test("a trial of the counts engine gets a command in place of the stage", async ({ page }) => {
  await openLab(page, "lab=n&lab-n=2e6&lab-start=half&lab-trials=1");
  const [{ t3, engine }] = await expectTerminalToAgree(page);
  await page.getByRole("row", { name: "2,000,000" }).getByRole("button").click();
  await expect(page.locator(".lab-obstacle")).toContainText("the stage shows up to 100,000");
  expect(JSON.parse(terminal(await page.getByLabel("Command for this trial").inputValue()))).toMatchObject({
    t3,
    engine: "counts",
  });
  expect([engine, (await state(page)).n]).toEqual(["counts", 12]);
});

test("a bad link says why, and its text stays text", async ({ page }) => {
  await page.goto(`/?autoplay=0&lab=delta&lab-n=${encodeURIComponent("<b>x</b>")}&lab-start=peak`);
  const problems = page.locator(".lab-side").getByRole("alert");
  await expect(problems).toContainText(
    "n = “<b>x</b>” is not a number. Allowed: a whole number from 2 to 1,000,000,000.",
  );
  await expect(problems).toContainText("start = “peak” is not known");
  await expect(page.locator("[name=lab-n]")).toHaveAttribute("aria-invalid", "true");
  await call(page, "set", { lab: "nothing" });
  await expect(problems).toContainText("Allowed: n, delta, distribution, race, graph, rule, free");
  await page.getByRole("button", { name: "Distribution of T" }).click();
  await expect(page.locator(".lab-plot")).toBeVisible();
  await expect(problems).toBeEmpty();
});

test("the element runs the lab in its shadow root", async ({ page }) => {
  const body = '<script src="/embed.js"></script><even-out lab="distribution" lab-n="40" lab-trials="12"></even-out>';
  await page.route("**/host.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("/host.html");
  await reachesState(page, "finished");
  await expect(page.locator(".lab-results")).toHaveCSS("border-radius", "14px");
  await page.getByRole("row", { name: /^T3/ }).getByRole("button").click();
  await expect
    .poll(() => page.evaluate(() => document.querySelector("even-out").state()))
    .toMatchObject({ n: 40, playing: true });
});

for (const [theme, width, experiment] of [
  ["light", 360, "free&lab-color=rule"],
  ["dark", 1280, "race"],
]) {
  test(`${theme} at ${width} pixels has no axe-core violation and no overflow`, async ({ page }) => {
    await page.setViewportSize({ width, height: 740 });
    await openLab(page, `theme=${theme}&lab=${experiment}&${small}`);
    for (const folded of await page.locator(".lab-view details").all())
      await folded.evaluate((details) => details.toggleAttribute("open", true));
    await expect(page.locator(".lab-trials tbody tr")).toHaveCount(10);
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  });
}

test("the graph experiment keeps proved and observed apart, and says a high cost before it starts", async ({
  page,
}) => {
  await openLab(page, "lab=graph&lab-n=16&lab-trials=5");
  await expect(page.locator(".lab-claims dt")).toHaveText(["Proved", "Observed"]);
  await expect(page.locator(".lab-results tbody").first().locator("tr")).toHaveCount(7);
  await page.locator("[name=lab-n]").fill("2^16");
  await page.getByRole("checkbox", { name: "barbell" }).uncheck();
  await expect(page.locator(".lab-cost")).toContainText(/days|years/);
});

test("the race takes a graph of one's own, and a trial that got stuck opens on the stage", async ({ page }) => {
  await openLab(page, "lab=race&lab-edges=a-b,b-c,c-d,d-e&lab-process=pairs,diffusion&lab-avg=50&lab-trials=3");
  await expect(page.locator(".lab-head h2")).toHaveText("Mean T3: pairs; diffusion gets stuck");
  const slowest = page.locator(".lab-results tbody").first().getByRole("button").last();
  const stuck = Number((await slowest.textContent()).replace("stuck at ", ""));
  await slowest.click();
  await expect(page.locator(".lab-view")).toBeHidden();
  expect(await call(page, "seek", 1000)).toMatchObject({ stuck, graph: { name: "edges", edges: 4 } });
});
