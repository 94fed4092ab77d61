/** What goes on paper. real-hosts/print.host.ts reads the sheets themselves. */
import { expect, palette, running } from "./helpers.ts";
import { ask, gap, script, test } from "./hosts.ts";

test("each figure prints its own state, light and without controls, seen or not", async ({ page, site }) => {
  await site.open(
    `${script}<even-out loads="9,1" t="0" theme="dark"></even-out>${gap}<even-out n="7" t="4"></even-out>`,
  );
  const [seen, unseen] = await page.locator("even-out").all();
  const printed = async (figure) => {
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    return figure.locator(".printout").textContent();
  };
  await running(seen);
  await ask(seen, "step");
  expect(await printed(seen)).toMatch(/t = 1\s.*n = 2 /);
  await expect.poll(() => printed(unseen)).toMatch(/t = 4\s.*n = 7 /);
  await unseen.evaluate((figure) => figure.setAttribute("n", "8"));
  expect(await printed(unseen)).not.toContain("n = 7 ");
  await expect.poll(() => printed(unseen)).toMatch(/t = 4\s.*n = 8 /);
  await expect(unseen.locator("iframe")).toHaveCount(0);
  await expect.poll(() => page.frames().length).toBe(2);

  await page.emulateMedia({ media: "print" });
  await expect(seen.locator(".printout rect").first()).toHaveAttribute("fill", palette.light.card);
  await expect(seen.locator(".printout svg")).toBeVisible();
  await expect(page.locator(":is(button, input, iframe):visible")).toHaveCount(0);
  await page.emulateMedia({ media: null });
});
