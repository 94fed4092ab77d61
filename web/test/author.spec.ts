import { pathToFileURL } from "node:url";
import { call, dist, download, expect, press, reaches, running, violations } from "./helpers.ts";
import { ask, script, test } from "./hosts.ts";

test("a lecturer makes a lesson in the single file, keeps it and hands it out", async ({ page }) => {
  const panel = page.getByRole("region", { name: "Your lesson" });
  const titles = panel.locator(".author-page strong");
  const [title, text] = [panel.getByLabel("Title of the page"), panel.getByLabel("Text", { exact: true })];
  const add = async (name, query) => {
    await press(page, "Add to lesson");
    await expect(panel.locator("[name=query]")).toHaveValue(query);
    await expect(title).toBeFocused();
    await page.keyboard.type(name);
    await expect(titles.last()).toHaveText(name);
  };
  await page.goto(`${pathToFileURL(`${dist}/evenout.html`)}?n=8&m=80&start=one&t=2`);
  await running(page);
  await add("A tower", "?n=8&m=80&start=one&t=2");
  await text.fill("All {m} tokens, $\\Delta = m$ & <b>50%</b>.");
  await expect(panel.locator(".author-preview")).toHaveText(/All 80 tokens, .* & <b>50%<\/b>\./);
  await expect(panel.locator(".author-preview math")).toBeVisible();
  await panel.getByLabel("Title of the lesson").fill("Week 3");
  await call(page, "set", { tour: "4.2" });
  await expect(page.locator(".tour-page")).toBeVisible();
  await text.fill("Step {t}.");
  await expect(panel.locator(".author-preview")).toHaveText("Step 2.");
  await add("Proof", "?tour=4.2");
  await call(page, "set", { tour: 0, practice: "move", questions: 2, seed: 1 });
  await expect(page.locator(".practice-board")).toBeVisible();
  await add("Try", "?practice=move&questions=2");

  await press(panel, "Move up");
  await expect(titles).toHaveText(["A tower", "Try", "Proof"]);
  await press(panel, "Delete this page");
  await expect(titles).toHaveText(["A tower", "Proof"]);
  await page.keyboard.press("Control+z");
  await expect(titles).toHaveText(["A tower", "Try", "Proof"]);
  await titles.first().click();
  await reaches(page, { n: 8, t: 2, practice: null });
  await call(page, "step");
  await press(panel, "Retake the picture");
  await expect(panel.locator("[name=query]")).toHaveValue(/t=3$/);
  await press(panel, "View as a student");
  await reaches(page, { t: 3, lesson: { page: 1, pages: 3, title: "A tower" } });
  await press(panel, "Back to editing");
  await reaches(page, { t: 3, lesson: null });
  expect(await violations(page)).toEqual([]);

  await page.setViewportSize({ width: 390, height: 760 });
  await page.reload();
  await expect(titles).toHaveText(["A tower", "Try", "Proof"]);
  await expect(title).toBeHidden();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  const saved = String(await download(page, "Save lesson"));
  const snippet = panel.getByLabel("Link or embed code");
  expect(new URL(await snippet.inputValue()).searchParams.get("lesson")).toBe(saved);
  await panel.getByLabel("Where will it go?").selectOption("mkdocs");
  await expect(snippet).toHaveValue(/^<div><even-out v="1" lesson="# Week 3&#10;[^\n]*<\/div>$/);
  await panel.getByLabel("Where will it go?").selectOption("");

  const long = `${saved}## Wrong\r\n?n=0\r\n${"word ".repeat(1200)}`;
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], "long.md"));
    return transfer;
  }, long);
  await panel.dispatchEvent("drop", { dataTransfer });
  await expect(panel.locator(".author-page").last()).toContainText(`Line ${saved.split("\n").length + 1}: `);
  await expect(panel).toContainText("too long for a link");
  await expect(snippet).toBeHidden();
  expect(String(await download(page, "Save lesson"))).toBe(long);
  expect(String(await download(page, "Beamer slides"))).toMatch(/frametitle.*A tower/);
  await press(panel, "Present");
  await reaches(page, { lesson: { page: 1, pages: 4 } });
  await expect(panel).toBeHidden();
});

test("an element's tour is added by keyboard, and the draft outlasts a change of language", async ({ page, site }) => {
  await page.addInitScript(() => localStorage.setItem("evenout.lesson", "# Week 3\n\nWelcome.\n\n## A\n"));
  await site.open(`${script}<even-out show="all" tour="4.2"></even-out>`);
  const [figure, add] = [page.locator("even-out"), page.locator(".add-to-lesson:visible")];
  await add.press("Enter");
  await expect(figure.locator("[name=query]")).toHaveValue("?tour=4.2");
  await expect(figure.locator("[name=title]")).toBeFocused();
  await page.keyboard.type("Proof");
  await figure.getByLabel("Text before the first page").fill("Hello.");
  await ask(figure, "set", { lang: "de" });
  await expect(figure.locator(".author h2")).not.toHaveText("Your lesson");
  await expect(figure.locator("[name=title]")).toHaveValue("Proof");
  await expect(figure.locator(".author textarea").first()).toHaveValue("Hello.");
  await page.keyboard.press("Escape");
  await expect(add).toBeFocused();
});
