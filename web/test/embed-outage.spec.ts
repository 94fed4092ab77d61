/** A figure whose server or window changes under it. */
import { expect, press, running } from "./helpers.ts";
import { ask, comesTo, contextOf, drawn, script, test } from "./hosts.ts";

const element = '<even-out n="5" t="2"></even-out>';

test("without its server a figure restarts and keeps its parts, and offers a reload for the rest", async ({
  page,
  site,
}) => {
  await site.open(script + element);
  const figure = page.locator("even-out");
  await running(figure);
  await press(page, "Share");
  await press(page, "Save a figure: SVG, TikZ, PNG…");
  await expect(page.locator(".export-preview svg")).toBeVisible();
  await page.keyboard.press("Escape");

  site.answers.set("/lib/", () => ({ status: 404, body: "" }));
  await (await contextOf(figure)).evaluate((gl) => gl.getExtension("WEBGL_lose_context").loseContext());
  await expect(figure.locator("iframe.stage:not([srcdoc*='data-evenout']):not(.undrawn)")).toBeAttached();
  expect(await ask(figure, "step")).toMatchObject({ n: 5, t: 3 });
  await press(page, "Save a figure: SVG, TikZ, PNG…");
  await expect(page.locator(".export-preview svg")).toBeVisible();
  await page.keyboard.press("Escape");

  await ask(figure, "set", { lang: "de" });
  await expect(page.locator(".notices").getByRole("button", { name: "Reload the page" })).toBeVisible();
  await press(page, "Charts");
  await expect(page.locator(".panel").getByRole("button", { name: "Reload the page" })).toBeVisible();
  site.answers.delete("/lib/");
  await expect(async () => {
    await ask(figure, "set", { lang: "de" });
    expect(await page.locator(".evenout").getAttribute("lang")).toMatch(/^de/);
  }).toPass();
});

test("an element that moves to another window keeps its run and its styles", async ({ page, site }) => {
  await site.open(script + element);
  await running(page);
  const opened = page.waitForEvent("popup");
  await page.evaluate(() =>
    window.open("", "", "width=900,height=700").document.body.append(document.querySelector("even-out")),
  );
  const popup = await opened;
  const figure = popup.locator("even-out");
  await expect(figure.locator(".caption")).toHaveCSS("display", "flex");
  await drawn(figure);
  await figure.locator(".buttons").getByRole("button", { name: "Step", exact: true }).click();
  await comesTo(figure, { n: 5, t: 3 });
  await popup.close();
});
