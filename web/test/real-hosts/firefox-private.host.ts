/** Firefox as it is set up for privacy: it scrambles canvas reads, and may have WebGL switched off. */
import { execFileSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { pixelsOf } from "../helpers.ts";
import { colourfulShare } from "../hosts.ts";
import { launchFirefox, needsFirefox } from "./firefox.ts";
import { needsDebian } from "./tools.ts";

needsFirefox();
needsDebian("poppler-utils");

const site = process.env.EVENOUT_URL;

for (const preference of ["privacy.resistFingerprinting", "webgl.disabled"]) {
  test(`with ${preference}, Firefox shows real labels, steps and prints`, async () => {
    const browser = await launchFirefox({ [preference]: true });
    try {
      const page = await browser.newPage();
      await page.goto(`${site}?loads=9,1,2&t=0`);
      await page.waitForSelector(".status-overlay[data-status=running]");
      const labels = () =>
        page.$eval("iframe.stage", (frame) => frame.contentDocument.querySelector("svg").textContent);
      const before = await labels();
      expect(before).toContain("average");
      await page.click(".touch");
      await page.keyboard.press("s");
      await expect.poll(labels).toContain("u = ");
      const shot = await page.screenshot({ path: test.info().outputPath("step.png") });
      expect(colourfulShare(pixelsOf(Buffer.from(shot)))).toBeGreaterThan(0.02);

      const path = test.info().outputPath("printed.pdf");
      await page.pdf({ path, format: "A4" });
      const text = execFileSync("pdftotext", ["-layout", path, "-"], { encoding: "utf8" });
      expect(text).toMatch(/average[\s\S]*Step 1:/);
      expect(text).not.toContain("Setup");
    } finally {
      await browser.close();
    }
  });
}
