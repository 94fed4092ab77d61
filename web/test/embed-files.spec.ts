import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { quick, write } from "../../tools/build/tools.ts";
import { call, dist, expect, press, running, violations } from "./helpers.ts";
import { ask, drawn, test } from "./hosts.ts";

test.use({ viewport: { width: 760, height: 640 } });

test("the single file is at most 6.5 MB and runs from a disk with no network", async ({ page, context }) => {
  const file = join(dist, "evenout.html");
  // A quick build is larger than what ships.
  if (!quick) expect(statSync(file).size).toBeLessThanOrEqual(6_500_000);
  const requests = [];
  page.on("request", (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
  await context.setOffline(true);
  const address = `${pathToFileURL(file)}?n=5&m=30&t=2`;
  await page.goto(address);
  await drawn(page);
  expect(await call(page, "step")).toMatchObject({ n: 5, t: 3 });
  await press(page, "Charts");
  await expect(page.locator(".panel:visible .plot-picture svg").first()).toBeVisible();
  expect(requests).toEqual([address]);
});

test("the zip is the site, and its course page runs even from a disk", async ({ page }) => {
  const folder = mkdtempSync(join(tmpdir(), "evenout-zip-"));
  try {
    for (const [name, bytes] of Object.entries(unzipSync(readFileSync(join(dist, "evenout.zip"))))) {
      write(join(folder, name), bytes);
    }
    await page.goto(`${pathToFileURL(join(folder, "index.html"))}?n=5&t=2`);
    await running(page);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(pathToFileURL(join(folder, "course.html")).href);
    const figures = await page.locator("even-out").all();
    expect(figures.length).toBeGreaterThan(3);
    for (const figure of figures) {
      await figure.scrollIntoViewIfNeeded();
      await running(figure);
      expect(await ask(figure)).toMatchObject({ problems: [] });
    }
    await press(page, "Jump to T1");
    await expect(page.locator("output")).toContainText("phase 2");
    expect(await violations(page)).toEqual([]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
