import { call, download, expect, open, press, reaches, test } from "./helpers.ts";

test("heights offers a tower and other steps to compare with, and the moves are saved", async ({ page }) => {
  await open(page, "view=heights&t=0");
  const offers = page.locator(".view-offers button:visible");
  await press(page, "Try a tall tower");
  await reaches(page, { n: 8, m: 72, t: 1, mode: "all" });
  await expect(offers).toHaveText(["One step", "From here"]);

  await offers.last().focus();
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/since=1/);
  await expect(page.locator(".view-offers button:focus")).toHaveText("One step");
  await page.keyboard.press("Enter");
  await expect(page.locator(".notes")).toContainText("17/20 line: 8 in stack, 0 in skip");

  await call(page, "set", { mode: "stack", view: "bars" });
  await expect(offers).toHaveCount(0);
  await press(page, "Share");
  const rows = String(await download(page, "Save every token’s moves as CSV")).split("\n");
  expect([rows.length, rows[0], rows[1], rows[36]]).toEqual([
    38,
    "t,mode,token,from,to,height_before,height_after",
    "1,stack,36,0,7,36,35",
    "1,stack,71,0,7,71,0",
  ]);
});
