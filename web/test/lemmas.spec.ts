import { execFileSync } from "node:child_process";
import { call, download, expect, press, reaches, test, violations } from "./helpers.ts";

const settings = "lab=lemmas&lab-trials=4";

function finished(page) {
  return expect(page.locator(".lab-status")).toHaveAttribute("data-state", "finished", { timeout: 60_000 });
}

/** Expects the stage at the step of a row of the CSV, and the token at its heights before and after. */
async function expectCase(page, csv, measure, mode) {
  const row = csv.split("\n").find((line) => line.includes(`,${measure},${mode},`));
  const [seed, t, token, before, after] = row.split(",").slice(-5).map(Number);
  await reaches(page, { mode, seed, t, follow: { token, modes: { [mode]: { normalized: after } } } });
  expect((await call(page, "seek", t - 1)).follow.modes[mode].normalized).toBe(before);
}

test("the five statements agree with the terminal, and their worst cases play on the stage", async ({ page }) => {
  await page.goto(`/?autoplay=0&${settings}`);
  await finished(page);
  await expect(page.locator(".lab-statement svg")).toHaveCount(5);
  expect(await violations(page)).toEqual([]);
  const csv = String(await download(page, "Save CSV"));
  const command = (await page.locator("details .lab-command").inputValue()).split(" ").slice(1);
  expect(csv).toBe(execFileSync(".cache/evenout", command, { encoding: "utf8" }));
  expect(String(await download(page, "Save SVG"))).toContain("16/21");
  await press(page, "Copy link");
  expect(await page.getByLabel("Link to this experiment").inputValue()).toContain(settings);

  await page.getByRole("button", { name: "skip: 16/21" }).press("Enter");
  await expectCase(page, csv, "worst_factor", "skip");
  await expect(page.locator(".trial-notice")).toContainText(
    "from 21 to 16. The factor 16/21 is within the bound 17/20",
  );
  // The pointer rests where "Copy link" was, now on a readout, whose explanation covers the notice.
  await page.mouse.move(0, 0);
  await press(page, "Back to the lab");
  // The rings of stack, skip and shuffle come after that of the legend.
  await page.locator(".lab-statement").last().locator('rect[rx="4.5"]').nth(3).hover({ force: true });
  await expect(page.locator(".lab-tip:visible")).toContainText("The worst case in shuffle");
  await page.mouse.down();
  await page.mouse.up();
  await expectCase(page, csv, "worst_chance", "shuffle");

  await call(page, "set", { lesson: `## Lemmas\n?${settings}&lab-avg=10\n\nNo token is high here.` });
  await expect(page.locator(".lab-statement").nth(2)).toContainText("no token starts at ĥ > 20");
  await finished(page);
  await expect(page.locator(".lab-statement svg:visible")).toHaveCount(3);
  await page.getByRole("button", { name: "stack: 0" }).click();
  await reaches(page, { m: 1000, mode: "stack", lesson: { page: 1 } });

  await call(page, "set", { lab: "distribution", "lab-avg": null, "lab-trials": "4" });
  await expect(page.locator(".lab-plot:visible")).toHaveCount(1);
  await expect(page.locator(".lab-statement:visible")).toHaveCount(0);
});
