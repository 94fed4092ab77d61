/** Fixtures for following a recipe of the Embed dialog, in a project folder outside the checkout. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { dist, expect } from "../helpers.ts";
import { test as base, comesTo, drawn } from "../hosts.ts";
import { example, recipesOfDialog } from "../manual.ts";

export const test = base.extend({
  /** Their addresses point at the server of the tests, which is another origin than any host page's. */
  recipes: [
    async ({ browser }, use) => {
      const page = await browser.newPage();
      const recipes = await recipesOfDialog(page, process.env.EVENOUT_URL);
      await page.close();
      await use(recipes);
    },
    { scope: "worker", timeout: 120_000 },
  ],
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  project: async ({}, use) => {
    const project = mkdtempSync(join(tmpdir(), "evenout-host-"));
    await use(project);
    rmSync(project, { recursive: true });
  },
});

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Does a recipe's step "Unpack evenout.zip into …". */
export function unpack(project, recipe) {
  writeFiles(join(project, codeOf(recipe.steps[0])[1]), unzipSync(readFileSync(join(dist, "evenout.zip"))));
}

/** The pieces of code in a step. */
export function codeOf(step) {
  return step.split("`").filter((_, i) => i % 2 === 1);
}

export async function expectElement(page) {
  const figure = page.locator("even-out");
  await figure.scrollIntoViewIfNeeded({ timeout: 60_000 });
  await drawn(figure);
  await comesTo(figure, example);
  return figure;
}

export async function expectFrame(page) {
  const frame = page.frameLocator("iframe:not(.stage)");
  await drawn(frame);
  expect(await frame.locator("body").evaluate(() => window.evenout.state())).toMatchObject(example);
  return frame;
}
