/** Chrome on Android allows 8 WebGL contexts. */
import { launchOptions } from "../../../tools/browser.ts";
import { expect } from "../helpers.ts";
import { folder, script, test } from "../hosts.ts";

test.use({
  launchOptions: { ...launchOptions, args: [...launchOptions.args, "--max-active-webgl-contexts=8"] },
  viewport: { width: 900, height: 900 },
});
test.setTimeout(400_000);

/** Waits until no figure loads, and none has started for a while. Returns the status of each. */
async function settledStatuses(page) {
  let starts = 0;
  page.on("frameattached", () => starts++);
  const statuses = async () => {
    const read = (frame) => frame.locator(".status-overlay").evaluateAll((all) => all.map((one) => one.dataset.status));
    return (
      await Promise.all(
        page
          .frames()
          .filter((frame) => frame.url().startsWith("http"))
          .map(read),
      )
    ).flat();
  };
  await expect(async () => {
    const before = starts;
    await page.waitForTimeout(8000);
    expect(starts).toBe(before);
    expect(await statuses()).not.toContain("loading");
  }).toPass({ timeout: 300_000 });
  return (await statuses()).sort();
}

test("nine elements settle, and each shows its run", async ({ page, site }) => {
  await site.open(script + '<even-out n="4" t="0" show="stage" style="float:left;width:280px"></even-out>'.repeat(9));
  expect(await settledStatuses(page)).toEqual([...Array(8).fill("running"), "stopped"]);
  await expect(page.locator(".snapshot")).toHaveCount(1);
});

test("nine frames settle, and those that gave way offer to resume", async ({ page, site }) => {
  await site.open(`<iframe src="${folder}?n=4&t=0&show=stage" width="280" height="250"></iframe>`.repeat(9));
  const statuses = await settledStatuses(page);
  // Frames know nothing of one another, so more than one may give way at the same time.
  expect(statuses.slice(0, 5)).toEqual(Array(5).fill("running"));
  const offers = page.frames().map((frame) => frame.getByRole("button", { name: "Resume this figure" }).count());
  expect((await Promise.all(offers)).filter(Boolean)).toHaveLength(9 - statuses.indexOf("stopped"));
});
