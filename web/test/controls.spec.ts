/** A control does what it says, and what it said goes when it is no longer so. */
import { call, download, expect, open, press, reaches, state, test } from "./helpers.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("after a click the keys move the run, and after Tab they work the control", async ({ page }) => {
  await open(page, "t=5");
  await page.getByRole("radio", { name: "Skip" }).click();
  await page.keyboard.press("ArrowRight");
  await reaches(page, { mode: "skip", t: 6 });
  await page.keyboard.press("Tab");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("ArrowRight");
  await reaches(page, { mode: "shuffle", t: 6 });

  await page.locator(".buttons button").first().click();
  await reaches(page, { t: 0, playing: false });
  await page.keyboard.press("Space");
  await reaches(page, { playing: true });

  await page.locator(".timeline input").focus();
  const { t } = await call(page, "step", 10);
  await reaches(page, { playing: true });
  await page.keyboard.press("ArrowRight");
  await reaches(page, { playing: false });
  expect((await state(page)).t).toBeGreaterThan(t);
});

test("the summary leaves the step in sight, and Share follows the run", async ({ page }) => {
  await open(page, "n=2&m=120&t=0&show=caption,play,share");
  await expect(page.locator(".tab-intro, .tab-tour, .tab-lab, .invitation").filter({ visible: true })).toHaveCount(0);
  await press(page, "Share");
  await press(page, "Copy link");
  await expect(page.getByText("Copied.")).toBeVisible();
  await call(page, "step");
  await expect(page.getByText("Copied.")).toBeHidden();
  await expect(page.getByRole("textbox", { name: "Link" })).toBeHidden();
  await expect(page.locator(".step-line")).toContainText("Step 1");
  await expect(page.locator(".notes")).toContainText("Every load is 60.");

  await call(page, "set", { edges: "0-1,1-2;names:~7B~7B7~2A7~7D~7D,東,c", view: "graph", loads: [2, 2, 5], t: 0 });
  await call(page, "balance", 1, 2);
  await call(page, "balance", 0, 1);
  await call(page, "set", { t: (await call(page, "seek", 200)).t3 });
  await press(page, "Embed");
  const embed = page.getByRole("dialog");
  await embed.getByRole("combobox").first().selectOption("vitepress");
  for (const box of await embed.getByRole("checkbox", { name: /Loops|Include a picture/ }).all()) await box.check();
  const snippet = await embed.getByRole("textbox", { name: "Snippet" }).inputValue();
  expect(snippet).toContain('loop="1"');
  expect(snippet).toContain("&#123;&#123;7*7");
  expect(snippet).not.toMatch(/ t="|{/);
  await page.keyboard.press("Escape");

  await press(page, "Save a figure: SVG, TikZ, PNG…");
  await page.getByRole("combobox", { name: "What" }).selectOption("strip");
  await page.getByRole("textbox", { name: "Steps" }).fill("0, 2");
  await page.getByRole("combobox", { name: "Colours" }).selectOption("grey");
  await download(page, "Save as TikZ");
  await expect(page.locator("dialog.export")).toContainText("lack “東”");
  await page.keyboard.press("Escape");
  await press(page, "Save a figure: SVG, TikZ, PNG…");
  await expect(page.getByRole("textbox", { name: "Steps" })).toHaveValue("0, 2");
  await expect(page.getByRole("combobox", { name: "Colours" })).toHaveValue("grey");
  await expect(page.locator("dialog.export")).toHaveCount(1);
});
