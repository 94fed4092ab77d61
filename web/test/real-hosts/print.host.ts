/** Prints to PDF, and reads the sheets with Poppler. They are kept as pictures in test-results. */
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, pixelsOf, running } from "../helpers.ts";
import { ask, folder, gap, script, test } from "../hosts.ts";
import { needsDebian } from "./tools.ts";

needsDebian("poppler-utils");

const footer = /\bt *= *(\d+)\s[\s\S]*?\bn *= *(\d+)/g;

/** Prints until the sheets show so many figures. Those that nobody has seen are drawn a moment after loading. */
async function print(page, count, options = { format: "A4" }) {
  const path = test.info().outputPath("printed.pdf");
  const poppler = (tool, ...args) => execFileSync(tool, args, { encoding: "utf8" });
  let texts = [];
  const figuresOn = (text) => [...text.matchAll(footer)].map(([, t, n]) => `n=${n} t=${t}`);
  await expect(async () => {
    await page.pdf({ path, printBackground: true, ...options });
    texts = poppler("pdftotext", "-layout", path, "-").split("\f").slice(0, -1);
    expect(texts.flatMap(figuresOn)).toHaveLength(count);
  }).toPass({ timeout: 60_000 });
  expect(texts.join()).not.toMatch(/Loading|Speed|Setup|Fallback/);
  // All is drawn with lines and text, and so is sharp at any size.
  expect(poppler("pdfimages", "-list", path).trim().split("\n").slice(2)).toEqual([]);
  poppler("pdftoppm", "-png", "-r", "70", path, test.info().outputPath("sheet"));
  const files = readdirSync(test.info().outputDir).filter((name) => name.startsWith("sheet"));
  return files.sort().map((name, i) => {
    const { data } = pixelsOf(readFileSync(test.info().outputPath(name)));
    const shareOf = (holds) =>
      data.filter((_, at) => at % 4 === 0 && holds(data[at], data[at + 1], data[at + 2])).length / (data.length / 4);
    const dark = shareOf((...parts) => Math.max(...parts) < 60);
    const colourful = shareOf((...parts) => Math.max(...parts) - Math.min(...parts) > 60);
    return { text: texts[i], figures: figuresOn(texts[i]), dark, colourful };
  });
}

test("the course page prints all five figures, light and each on one sheet with its caption", async ({
  page,
  site,
}) => {
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await page.goto(`${site.url}${folder}course.html`);
  // The sheets are told apart by t and n, which print only with these parts.
  await page.locator("even-out[show]").evaluateAll((figures) => {
    for (const figure of figures) figure.setAttribute("show", `${figure.getAttribute("show")},readouts,sliders`);
  });
  const sheets = await print(page, 5);
  expect(sheets.flatMap(({ figures }) => figures)).toEqual([16, 6, 8, 60, 30].map((n) => `n=${n} t=0`));
  for (const { text, figures, dark, colourful } of sheets) {
    expect(text.match(/Figure \d\./g) ?? []).toHaveLength(figures.length);
    expect(dark).toBeLessThan(0.03);
    expect(colourful).toBeGreaterThanOrEqual(0.004 * figures.length);
  }
});

test("figures in running text are never cut, whether they run, are parked or were never seen", async ({
  page,
  site,
}) => {
  const figure = (i) =>
    `<p style="height:${37 * i}px"></p><even-out n="${i + 3}" t="0" theme="dark">Fallback</even-out>`;
  await site.open(script + Array.from({ length: 15 }, (_, i) => figure(i)).join(""));
  const figures = await page.locator("even-out").all();
  for (const one of figures.slice(0, 14)) await ask(one, "seek", 2);
  const sheets = await print(page, 15);
  expect(sheets.flatMap((sheet) => sheet.figures)).toEqual(figures.map((_, i) => `n=${i + 3} t=${i < 14 ? 2 : 0}`));
  for (const { text, figures: captions, dark } of sheets) {
    // The average is named at the top of a picture, and the footer is at its foot.
    expect(text.match(/average/g) ?? []).toHaveLength(captions.length);
    expect(dark).toBeLessThan(0.03);
  }
});

for (const landscape of [false, true]) {
  test(`the page prints on one ${landscape ? "wide" : "upright"} sheet, unstretched`, async ({ page, site }) => {
    await page.goto(`${site.url}${folder}index.html?theme=dark&t=3`);
    await running(page);
    const [sheet, ...more] = await print(page, 1, { format: "A4", landscape });
    expect([sheet.figures, more]).toEqual([["n=12 t=3"], []]);
    expect(sheet.dark).toBeLessThan(0.03);
    await page.emulateMedia({ media: "print" });
    const scale = await page.locator(".printout svg").evaluate((svg) => svg.getScreenCTM().a / svg.getScreenCTM().d);
    expect(scale).toBeCloseTo(1);
    await page.emulateMedia({ media: null });
    await running(page);
  });
}

test("frames print too: in a sandbox, from another origin, and unseen", async ({ page, site }) => {
  const frame = (url, n, more = "") =>
    `<iframe src="${url}${folder}index.html?n=${n}&t=2" width="100%" height="400" ${more}></iframe>`;
  await site.open(frame(site.url, 4, 'sandbox="allow-scripts"') + frame(site.otherUrl, 5) + gap + frame(site.url, 6));
  await running(page.frameLocator("iframe").first());
  const sheets = await print(page, 3);
  expect(sheets.flatMap(({ figures }) => figures)).toEqual(["n=4 t=2", "n=5 t=2", "n=6 t=2"]);
});

test("reveal.js's ?print-pdf gives every slide its picture", async ({ page, site }) => {
  const slides = [4, 5, 6].map(
    (n) => `<section><h3>Slide</h3><even-out n="${n}" t="1" show="readouts,sliders"></even-out></section>`,
  );
  await site.open(`${script}<link rel="stylesheet" href="/reveal/reveal.css">
    <div class="reveal"><div class="slides">${slides.join("")}</div></div>
    <script src="/reveal/reveal.js"></script><script>Reveal.initialize()</script>`);
  await page.goto(`${page.url()}?print-pdf`);
  await expect(page.locator(".pdf-page")).toHaveCount(3);
  const sheets = await print(page, 3, { preferCSSPageSize: true });
  expect(sheets.map(({ figures }) => figures)).toEqual([["n=4 t=1"], ["n=5 t=1"], ["n=6 t=1"]]);
  for (const { colourful } of sheets) expect(colourful).toBeGreaterThan(0.02);
});

test("the tour prints its text, and the lab its results", async ({ page, site }) => {
  const printed = async (name) => {
    const path = test.info().outputPath(`${name}.pdf`);
    await page.pdf({ path, format: "A4", printBackground: true });
    return execFileSync("pdftotext", [path, "-"], { encoding: "utf8" }).replace(/\s+/g, " ");
  };
  for (const chapter of [1, 4]) {
    await page.goto(`${site.url}${folder}index.html?theme=dark&tour=${chapter}`);
    await running(page);
    const heading = await page.locator(".tour h2").first().innerText();
    expect(await printed(`tour-${chapter}`)).toContain(heading);
  }
  await page.goto(`${site.url}${folder}index.html?theme=dark&lab&lab-n=20,40&lab-trials=4`);
  await expect(page.locator(".lab-status")).toHaveAttribute("data-state", "finished");
  const headline = await page.locator(".lab-head h2").innerText();
  expect(await printed("lab")).toContain(headline.replace(/\s+/g, " "));
});
