/** The recipes for tools that turn text into pages. */
import { spawn } from "node:child_process";
import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { dist, expect, press, running } from "../helpers.ts";
import { documentOf } from "../hosts.ts";
import { run } from "../projects.ts";
import { codeOf, expectElement, expectFrame, test, unpack, writeFiles } from "./recipes.ts";
import { needsDebian } from "./tools.ts";

needsDebian(
  "pandoc",
  "python3-sphinx",
  "python3-myst-parser",
  "mkdocs",
  "mkdocs-material",
  "jupyter-server",
  "python3-ipython",
);

/** Debian's own, which sees Debian's modules. */
const python = "/usr/bin/python3";

test("pandoc: a self-contained document runs the snippet, and names data-external where it is missing", async ({
  page,
  project,
  recipes,
}) => {
  const open = async (markdown) => {
    writeFiles(project, { "notes.md": `---\ntitle: Notes\n---\n\n${markdown}\n` });
    await run(project, "pandoc", "--standalone", "--self-contained", "notes.md", "--output", "notes.html");
    await page.goto(pathToFileURL(join(project, "notes.html")).href);
  };
  await open(recipes.pandoc.snippet);
  await expectElement(page);
  await open(recipes.frame.snippet.replace("<iframe", '<iframe data-external="1"'));
  await expectFrame(page);

  await open(recipes.pandoc.snippet.replace(' data-external="1"', ""));
  await expect(page.getByRole("alert").filter({ hasText: 'add data-external="1"' })).toBeVisible();
  await open(recipes.frame.snippet);
  await expect(page.frameLocator("iframe").locator("#unstarted")).toContainText('add data-external="1"');
});

async function openSphinx(page, site, project, path) {
  await run(project, python, "-m", "sphinx", "-W", "-q", ".", "_build");
  site.folders["/book/"] = join(project, "_build");
  await page.goto(`${site.url}/book/${path}`);
}

test("Sphinx", async ({ page, site, project, recipes }) => {
  unpack(project, recipes.sphinx);
  writeFiles(project, {
    "conf.py": codeOf(recipes.sphinx.steps[1]).slice(1).join("\n"),
    "index.rst": "Book\n====\n\n.. toctree::\n\n   part/figure\n",
    "part/figure.rst": `Figure\n======\n\n${recipes.sphinx.snippet}\n`,
  });
  await openSphinx(page, site, project, "part/figure.html");
  await expectElement(page);
});

test("Jupyter Book, which puts all of _static on every page", async ({ page, site, project, recipes }) => {
  const folder = join(project, "_static/evenout");
  unpack(project, recipes.jupyterBook);
  for (const name of readdirSync(folder)) if (name.startsWith("packed-")) rmSync(join(folder, name));
  const all = (ending) =>
    JSON.stringify(
      readdirSync(folder, { recursive: true })
        .filter((name) => name.endsWith(ending))
        .map((name) => `evenout/${name}`),
    );
  writeFiles(project, {
    "conf.py": `extensions = ["myst_parser"]\nhtml_static_path = ["_static"]\nhtml_js_files = ${all(".js")}\nhtml_css_files = ${all(".css")}`,
    "index.md": `# Figure\n\n${recipes.jupyterBook.snippet}\n`,
  });
  await openSphinx(page, site, project, "index.html");
  await expectElement(page);
  expect(await page.evaluate(() => String(requestAnimationFrame))).toContain("[native code]");
  await expect(page.locator("body")).toHaveCSS("display", "block");
});

test("MkDocs Material: the figure follows the site's toggle, not the system", async ({
  page,
  site,
  project,
  recipes,
}) => {
  const scheme = (name) => ({ scheme: name, toggle: { icon: "material/weather-night", name: `Leave ${name}` } });
  const theme = { name: "material", font: false, palette: [scheme("default"), scheme("slate")] };
  unpack(project, recipes.mkdocs);
  writeFiles(project, {
    "mkdocs.yml": `site_name: Course\ntheme: ${JSON.stringify(theme)}\n${codeOf(recipes.mkdocs.steps[1])[1]}\n`,
    "docs/figure.md": `# Figure\n\n${recipes.mkdocs.snippet}\n`,
  });
  await run(project, python, "-m", "mkdocs", "build", "--quiet");
  site.folders["/course/"] = join(project, "site");
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(`${site.url}/course/figure/index.html`);
  const root = (await expectElement(page)).locator(".evenout");
  await expect(root).toHaveAttribute("data-theme", "light");
  await page.getByTitle("Leave default").click();
  await expect(root).toHaveAttribute("data-theme", "dark");
});

/** Starts Jupyter's server on loopback, behind a token, and resolves to it and its origin. */
function startJupyter(project, token, ...more) {
  const options = ["--ip=127.0.0.1", "--port=18888", "--allow-root", "--no-browser", `--ServerApp.token=${token}`];
  options.push(`--ServerApp.extra_static_paths=${join(project, "notebook")}`);
  const env = { ...process.env, HOME: project };
  const server = spawn(python, ["-m", "jupyter_server", ...options, ...more], { cwd: project, env });
  return new Promise((resolve, reject) => {
    let log = "";
    server.on("exit", () => reject(new Error(log)));
    server.stderr.on("data", (chunk) => {
      log += chunk;
      const origin = /(http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (origin) resolve({ server, origin });
    });
  });
}

/** Logs in, and opens a page that stands in for the notebook, which shows a cell's output as it is. */
async function showCell(page, project, origin, snippet) {
  const output = await run(project, python, "-c", snippet.replace(/^IFrame.*/m, "print($&._repr_html_())"));
  await expect(() => page.goto(`${origin}/api/contents?token=course`)).toPass();
  writeFiles(project, { "notebook/index.html": documentOf(output) });
  await page.goto(`${origin}/static/index.html?${Date.now()}`);
}

test("Jupyter behind a token: the single file runs and offers its files, and index.html says why it cannot", async ({
  page,
  project,
  recipes,
}) => {
  cpSync(dist, project, { recursive: true });
  const { server, origin } = await startJupyter(project, "course");
  try {
    await showCell(page, project, origin, recipes.jupyter.snippet);
    const frame = await expectFrame(page);
    await press(frame, "Share");
    await press(frame, "Save a scenario file");
    await expect(frame.locator(".unsaved textarea")).toHaveValue(/mode=skip/);

    await page.locator("body > iframe").evaluate((element) => element.setAttribute("src", "/files/index.html"));
    await expect(frame.locator("#unstarted")).toContainText("use the single file");
  } finally {
    server.kill();
  }
});

test("JupyterHub's policy refuses a frame of its own files, and allows its recipe", async ({
  page,
  project,
  recipes,
}) => {
  cpSync(dist, project, { recursive: true });
  const policy = JSON.stringify({ headers: { "Content-Security-Policy": "frame-ancestors 'none'" } });
  const { server, origin } = await startJupyter(project, "course", `--ServerApp.tornado_settings=${policy}`);
  try {
    const refusal = page.waitForEvent("console", (line) => line.text().includes("frame-ancestors"));
    await showCell(page, project, origin, recipes.jupyter.snippet);
    await refusal;
    await showCell(page, project, origin, recipes.jupyterHub.snippet);
    await expectFrame(page);
    await page.goto(`${origin}/files/evenout.html`);
    await running(page);
  } finally {
    server.kill();
  }
});
