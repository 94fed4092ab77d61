import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { dist, expect, open, press, reaches, running, violations } from "./helpers.ts";
import { folder, test } from "./hosts.ts";
import { documentedPolicy } from "./manual.ts";

/** Follows the links of every page from `start`, and returns the pages reached and the links that lead nowhere. */
function crawl(files, start) {
  const textOf = (name) => Buffer.from(files[name]).toString();
  const pages = new Set([start]);
  const broken = [];
  for (const page of pages) {
    for (const [, address] of textOf(page).matchAll(/<\w+[^<>]* (?:href|src)="([^"]*)"/g)) {
      const url = new URL(address.replaceAll("&amp;", "&"), `site:/folder/${page}`);
      if (url.protocol !== "site:") continue;
      const [name, id] = [url.pathname.replace("/folder/", ""), url.hash.slice(1)].map(decodeURIComponent);
      if (!files[name] || (id && !textOf(name).includes(` id="${id}"`))) broken.push(`${page}: ${address}`);
      else if (name.endsWith(".html")) pages.add(name);
    }
  }
  return { pages: [...pages].sort(), broken };
}

test("the zip has a page for each file of docs/, and every link and anchor leads somewhere", () => {
  const files = unzipSync(readFileSync(join(dist, "evenout.zip")));
  const written = readdirSync("docs").filter((name) => name.endsWith(".md"));
  const pages = ["index.html", "manual/index.html", ...written.map((name) => `manual/${name.replace(/md$/, "html")}`)];
  expect(crawl(files, "manual/index.html")).toEqual({ pages: pages.sort(), broken: [] });

  const faulty = '<a href="model.html#none"></a><a href="model.md"></a><a href="/index.html"></a>';
  expect(crawl({ ...files, "manual/index.html": faulty }, "manual/index.html").broken).toHaveLength(3);
});

test("a sheet prints light figures and only the opened answers, and its links open their runs", async ({
  page,
  site,
}) => {
  site.answers.set(".html", () => ({ headers: { "Content-Security-Policy": documentedPolicy(site.url) } }));
  await page.goto(`${site.url}${folder}manual/index.html`);
  await press(page, "Switch between light and dark");
  await page.getByRole("navigation").getByRole("link", { name: "Nine exercises" }).click();
  const [figures, answers] = [page.locator("figure img:visible"), page.locator("main details:visible")];
  await expect(figures.first()).toHaveClass("dark");
  await expect(page.getByRole("table")).toHaveCount(0);
  await page.getByText("Answer", { exact: true }).first().click();

  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("navigation")).toHaveCount(0);
  await expect(answers).toHaveCount(1);
  await expect(figures).toHaveClass(Array(7).fill("light"));
  await expect.poll(() => figures.evaluateAll((all) => all.every((image) => image.naturalWidth > 0))).toBe(true);
  await page.emulateMedia({ media: "screen" });

  await press(page, "All answers");
  await expect(page.getByRole("table")).toHaveCount(9);
  expect(await violations(page)).toEqual([]);
  await page.getByRole("link", { name: "u = 1" }).click();
  await running(page);
  await reaches(page, { t: 1, loads: [5, 6, 4], problems: [] });
});

test("Help leads to the manual, and gives its address where a sandbox allows no new tab", async ({ page, baseURL }) => {
  await open(page);
  await press(page, "Help");
  const [tab] = await Promise.all([page.waitForEvent("popup"), page.getByRole("link", { name: "Exercises" }).click()]);
  await expect(tab.getByRole("heading", { level: 1 })).toHaveText("Nine exercises");
  await tab.close();

  await page.setContent(`<iframe sandbox="allow-scripts" src="${baseURL}/?t=0" width="1200" height="700"></iframe>`);
  const frame = page.frameLocator("iframe");
  await press(frame, "Help");
  await frame.getByRole("link", { name: "Read the manual" }).click();
  await expect(frame.getByText(`${baseURL}/manual/index.html`)).toBeVisible();
});

test("no page is wider than a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  for (const name of readdirSync(join(dist, "manual")).filter((file) => file.endsWith(".html"))) {
    await page.goto(`/manual/${name}`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(360);
  }
  await page.goto("/manual/reference.html");
  await page.getByText("Contents", { exact: true }).click();
  expect(await violations(page)).toEqual([]);
});
