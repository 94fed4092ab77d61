/** The recipes for the npm package, in the dev server and in a build. */
import { spawn } from "node:child_process";
import { join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, press } from "../helpers.ts";
import { comesTo, documentOf } from "../hosts.ts";
import { install, pack, run } from "../projects.ts";
import { codeOf, expectElement, test, writeFiles } from "./recipes.ts";

test.setTimeout(600_000);

async function setUp(project, packages, files) {
  writeFiles(project, { "package.json": '{ "private": true, "type": "module" }', ...files });
  await install(project, (await pack(project)).tarball, ...packages);
}

/** Runs a tool's dev server on loopback while `work` uses its address. */
async function withDevServer(project, [tool, ...args], work) {
  const server = spawn(join(project, "node_modules/.bin", tool), [...args, "--host", "127.0.0.1"], { cwd: project });
  let log = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (log += chunk));
  try {
    await expect.poll(() => log, { timeout: 60_000 }).toContain("http://127");
    await work(/http:\/\/127\S+/.exec(stripVTControlCharacters(log))[0]);
  } finally {
    server.kill();
  }
}

async function expectElementWithCharts(page, url) {
  await page.goto(url);
  const figure = await expectElement(page);
  await press(figure, "Charts");
  await expect(figure.locator(".panel:visible .plot-picture svg").first()).toBeVisible();
}

for (const vite of ["vite@5.4.21", "vite@6.4.6", "vite@7.3.8"]) {
  test(`${vite}: the dev server needs no configuration`, async ({ page, project, recipes }) => {
    await setUp(project, [vite], { "index.html": documentOf(recipes.vite.snippet) });
    await withDevServer(project, ["vite", "--base", "/week/"], async (url) => {
      await expectElementWithCharts(page, url);
      await page.route("**/node_modules/evenout/**", (route) => route.fulfill({ status: 404 }));
      await page.reload();
      await expect(page.getByRole("alert").filter({ hasText: "optimizeDeps.exclude" })).toBeVisible();
    });
  });
}

test("VitePress", async ({ page, site, project, recipes }) => {
  await setUp(project, ["vitepress@1.6.4"], {
    "docs/.vitepress/config.js": `export default { base: "/course/", ${codeOf(recipes.vitepress.steps[1])[0]} }`,
    "docs/index.md": `# Figure\n\n${recipes.vitepress.snippet}\n`,
  });
  await withDevServer(project, ["vitepress", "dev", "docs"], (url) => expectElementWithCharts(page, url));
  await run(project, "npx", "vitepress", "build", "docs");
  site.folders["/course/"] = join(project, "docs/.vitepress/dist");
  await expectElementWithCharts(page, `${site.url}/course/`);
});

test("React 19: the snippet and typed props check and work", async ({ page, site, project, recipes }) => {
  await setUp(project, ["react@19.3.1", "react-dom@19.3.1", "@types/react@19.3.0", "@types/react-dom@19.3.0"], {
    "Figure.tsx": recipes.react.snippet,
    "index.html": documentOf('<div id="root"></div><script type="module" src="./main.tsx"></script>'),
    "main.tsx": `import { useState } from "react";
      import { createRoot } from "react-dom/client";
      import { Figure } from "./Figure";
      function Own() {
        const [n, setN] = useState(8);
        return <>
          <button onClick={() => setN(5)}>Fewer</button>
          <even-out n={n} autoplay={false} show={["play"]} className="wide" onstatechange={({ detail }) => (document.title = "n = " + detail.n)} />
        </>;
      }
      // @ts-expect-error: not a mode
      export const wrong = () => <even-out mode="sort" />;
      createRoot(document.getElementById("root")!).render(location.search ? <Own /> : <Figure />);`,
  });
  const tool = (name, ...args) => run(project, resolve("node_modules/.bin", name), ...args);
  await tool("tsc", "--strict", "--noEmit", "--jsx", "react-jsx", "--module", "preserve", "main.tsx");
  await tool("vite", "build", "--base", "./");
  site.folders["/app/"] = join(project, "dist");
  await expectElementWithCharts(page, `${site.url}/app/`);

  await page.goto(`${site.url}/app/?own`);
  await comesTo(page.locator("even-out"), { n: 8, playing: false, problems: [] });
  await press(page, "Fewer");
  await expect(page).toHaveTitle("n = 5");
});
