/** Projects outside the checkout that use the npm package. */
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { dist, expect, press } from "./helpers.ts";
import { test as base, documentOf, drawn, serveFolders } from "./hosts.ts";

const element = '<even-out n="5" m="30" t="2" style="width:600px"></even-out>';

const files = {
  "package.json": '{ "name": "course", "private": true, "type": "module" }',
  "index.html": documentOf(`${element}<script type="module" src="./main.ts"></script>`),
  "classic.html": documentOf(`<script src="node_modules/evenout/dist/embed.js"></script>${element}`),
  "module.html": documentOf(`<script type="module" src="node_modules/evenout/dist/module.js"></script>${element}`),
  "main.ts": `import "evenout";
    import type { State } from "evenout";
    const figure = document.querySelector("even-out");
    figure?.addEventListener("statechange", ({ detail }) => detail.phi.toFixed());
    figure?.step(3).then((state: State) => (document.title = "Step " + state.t));
    // @ts-expect-error: not a mode
    export const wrong = () => figure?.set({ mode: "sort" });`,
};

export async function run(folder, program, ...args) {
  return (await promisify(execFile)(program, args, { cwd: folder })).stdout;
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  project: async ({}, use) => {
    const project = mkdtempSync(join(tmpdir(), "evenout-project-"));
    for (const [name, content] of Object.entries(files)) writeFileSync(join(project, name), content);
    await use(project);
    rmSync(project, { recursive: true });
  },
});

export function install(project, ...sources) {
  return run(project, "npm", "install", "--no-audit", "--no-fund", ...sources);
}

/** Packs what has been built, where no tool of the build is at hand, and returns the tarball and its files. */
export async function pack(project) {
  const folder = join(project, ".packing");
  mkdirSync(folder);
  for (const file of ["package.json", "tools/prepare.js"]) cpSync(file, join(folder, file));
  cpSync(dist, join(folder, "dist"), { recursive: true });
  const [{ filename, files }] = Object.values(JSON.parse(await run(folder, "npm", "pack", "--json")));
  return { tarball: join(folder, filename), paths: files.map(({ path }) => path) };
}

export async function expectFigure(page, url) {
  await page.goto(url);
  await drawn(page.locator("even-out"));
  await press(page, "Charts");
  await expect(page.locator(".panel:visible .plot-picture svg").first()).toBeVisible();
}

/** Checks the types, an import on a server, a Vite build in a sub-folder, and both plain tags. */
export async function expectWorkingPackage(page, project) {
  const tool = (name, ...args) => run(project, resolve("node_modules/.bin", name), ...args);
  await tool("tsc", "--strict", "--noEmit", "--module", "nodenext", "main.ts");
  await run(project, "node", "--input-type=module", "--eval", 'import "evenout"');
  await tool("vite", "build", "--base", "./");
  const site = await serveFolders({ "/project/": project });
  try {
    await expectFigure(page, `${site.url}/project/dist/index.html`);
    await expect(page).toHaveTitle("Step 5");
    await expectFigure(page, `${site.url}/project/classic.html`);
    await expectFigure(page, `${site.url}/project/module.html`);
  } finally {
    site.stop();
  }
}
