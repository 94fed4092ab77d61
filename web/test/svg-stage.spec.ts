import { call, expect, open, press, reaches, test } from "./helpers.ts";
import { drawn } from "./hosts.ts";

const browsers = {
  "without WebGL 2": () => {
    const getContext = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (type, options) {
      return type === "webgl2" ? null : getContext.call(this, type, options);
    };
  },
  "with scrambled canvas reads": () => {
    CanvasRenderingContext2D.prototype.getImageData = (_x, _y, width, height) => {
      const noise = new ImageData(width, height);
      noise.data.set(noise.data.map((_, i) => i * 97));
      return noise;
    };
  },
};

for (const [name, change] of Object.entries(browsers)) {
  test(`${name}, the figure is drawn as SVG and obeys its controls`, async ({ page }) => {
    await page.addInitScript(change);
    await open(page, "loads=9,1,2&t=0");
    await drawn(page);
    const stage = page.frameLocator("iframe.stage").locator("svg");
    const before = await stage.innerHTML();
    await press(page, "Step");
    await reaches(page, { t: 1 });
    await expect.poll(() => stage.innerHTML()).not.toBe(before);

    await page.setViewportSize({ width: 700, height: 600 });
    // A redraw replaces the picture, which may then have no box for a moment.
    await expect.poll(async () => (await stage.boundingBox())?.width ?? Infinity).toBeLessThan(700);
    await page.locator(".touch").hover();
    await expect(page.locator(".tip")).toContainText(/node 1/i);
    await call(page, "set", { n: 2000, m: 20_000, speed: 1e5 });
    await press(page, "Play");
    await reaches(page, { phase: "done", playing: false });
    await drawn(page);
  });
}
