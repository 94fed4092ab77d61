/** Both installs build the last commit from nothing. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createServer } from "vite";
import { expect } from "../helpers.ts";
import { expectFigure, expectWorkingPackage, install, run, test } from "../projects.ts";

test.setTimeout(900_000);

test("an install from a git URL gives a working element", async ({ page, project }) => {
  await install(project, `git+${pathToFileURL(".")}`);
  await expectWorkingPackage(page, project);
});

test("npm pack in a fresh clone gives a tarball that runs in Vite's dev server", async ({ page, project }) => {
  const clone = join(project, ".clone");
  await run(".", "git", "clone", "--quiet", ".", clone);
  await install(project, join(clone, (await run(clone, "npm", "pack", "--silent")).trim()));
  const vite = await createServer({ root: project, logLevel: "warn", server: { host: "127.0.0.1", port: 0 } });
  try {
    await vite.listen();
    await expectFigure(page, vite.resolvedUrls.local[0]);
    await expect(page).toHaveTitle("Step 5");
  } finally {
    await vite.close();
  }
});
