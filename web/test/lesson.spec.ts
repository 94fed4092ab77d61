import { pathToFileURL } from "node:url";
import { call, dist, expect, press, reaches, running, state, violations } from "./helpers.ts";
import { script, test } from "./hosts.ts";

test.use({ reducedMotion: "reduce" });

const lesson = `# Week 3

## A tower
?n=8&m=80&start=one&t=0

All {m} tokens, so $\\Delta = m$. <b>Bold</b>

## The same run
A [link](ftp://example.org/a), and {nothing}.

## Your turn
?practice=move&questions=2

## Many runs
?lab

## The proof
?tour=4.2
`;

test("a lesson that is dropped on the single file plays by remote, and gives the run back", async ({ page }) => {
  const [title, text] = [page.locator(".tour-page h2"), page.locator(".tour-page")];
  await page.goto(`${pathToFileURL(`${dist}/evenout.html`).href}?n=5&m=40&t=3`);
  await running(page);
  await page.locator(".evenout").evaluate((root, content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], "week.md"));
    root.dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, lesson);
  await expect(text).toContainText(/author.*All 80 tokens.*<b>Bold<\/b>/);
  await expect(text.locator("math")).toHaveCount(1);
  expect(await violations(page)).toEqual([]);

  await page.keyboard.press("PageDown");
  await reaches(page, { playing: true, lesson: { page: 1, pages: 5, title: "A tower" } });
  await call(page, "set", { n: 9 });
  await page.keyboard.press("Home");
  await reaches(page, { n: 8, t: 0, playing: false });
  await call(page, "step", 2);
  await page.keyboard.press("PageDown");
  await expect(title).toHaveText("The same run");
  await expect(page.locator(".tour-mistake")).toHaveText([/^Line 9: .*ftp:/, /^Line 9: .*\{nothing\}/]);
  await expect(text.locator("a")).toHaveCount(0);
  expect((await state(page)).t).toBe(2);

  await page.keyboard.press("PageDown");
  await reaches(page, { practice: { number: 1, of: 2 } });
  await page.keyboard.press("PageDown");
  await expect(page.locator(".lab")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(text).toContainText("From Evenout’s tour");
  await expect(page.locator(".lab")).toBeHidden();
  await page.reload();
  await expect(title).toHaveText("The proof");

  await expect(call(page, "set", { lesson: "Only words" })).rejects.toThrow("is not a lesson");
  await expect(call(page, "set", { lesson: "intro", "lesson-page": 99 })).rejects.toThrow("99");
  await press(page, "Leave the lesson");
  await reaches(page, { n: 5, t: 3, lesson: null });
  await press(page, "Lesson");
  await expect(title).toHaveText("The proof");
  await call(page, "set", { lesson: "intro" });
  await reaches(page, { lesson: { page: 1 }, problems: [] });
});

test("an element loads a lesson from its address, and its caption follows the host's type", async ({ page, site }) => {
  const images = "![A tower](tower.svg) ![Bad](javascript:void)";
  const asNotepadSaves = Buffer.from(`\ufeff${lesson.replace("A [link]", `${images} A [link]`)}`, "utf16le");
  await page.route("**/week.md", (route) => route.fulfill({ body: asNotepadSaves }));
  const wide = '<svg xmlns="http://www.w3.org/2000/svg" width="3000" height="300"/>';
  await page.route("**/tower.svg", (route) => route.fulfill({ body: wide, contentType: "image/svg+xml" }));
  await site.open(`${script}<div style="font-size:24px"><even-out lesson="week.md" lesson-page="2"></even-out></div>`);
  const figure = page.locator("even-out");
  expect(await figure.evaluate((element) => element.ready)).toMatchObject({ n: 8, lesson: { page: 2 } });
  // Beside a page's text the caption has 15px, on a host with the usual 16px.
  await expect(figure.locator(".step-line")).toHaveCSS("font-size", "22.5px");
  const image = figure.locator(".tour-page img");
  await expect(image).toHaveJSProperty("naturalWidth", 3000);
  expect((await image.boundingBox()).width).toBeLessThan((await figure.locator(".tour").boundingBox()).width);
  await expect(figure.locator(".tour-mistake").first()).toContainText("javascript:void");
  await figure.locator(".tour-next").press("PageUp");
  await expect(figure.locator(".tour-page h2")).toHaveText("A tower");
});
