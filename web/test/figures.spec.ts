import { readFileSync } from "node:fs";
import { ALL_FORMATS, BufferSource, Input } from "mediabunny";
import { barsOf, loadsOf } from "./bars.ts";
import { call, download, expect, open, pixelsOf, press, state, test, violations } from "./helpers.ts";

async function openDialog(page, query, button) {
  const opened = await open(page, query);
  await press(page, "Share");
  await press(page, button);
  await expect(page.locator(".export-preview svg")).toBeVisible();
  return opened;
}

test("the dialog saves what svg() gives, under a name that says what it is", async ({ page }) => {
  await openDialog(page, "loads=9,2,7,4&mode=skip&t=3", "Save a figure: SVG, TikZ, PNG…");
  expect(await call(page, "svg")).toMatch(/^<svg .*<text/s);
  await expect(call(page, "svg", { width: 3 })).rejects.toThrow("“3”");
  await page.getByLabel("What").selectOption("strip");
  await page.getByLabel("Steps, with commas").fill("0, x");
  await expect(page.locator(".export [role=alert]:not(:empty)")).toContainText("“x”");
  await page.getByLabel("Steps, with commas").fill("0, 2");
  await page.getByLabel("Colours").selectOption("grey");
  await page.getByLabel("Size").selectOption("page");
  await expect(page.locator(".export-preview svg")).toContainText("t = 2");
  const options = { strip: [0, 2], grey: true, footer: true, width: 600, height: 360 };
  expect(String(await download(page, "Save as SVG"))).toBe(await call(page, "svg", options));
  await expect(page.locator(".export [role=status]")).toContainText("evenout-loads-n4-m22-skip-t0-2-grey.svg");
  expect(String(await download(page, "Save as TikZ"))).toBe(await call(page, "svg", { ...options, format: "tikz" }));
  expect(await violations(page)).toEqual([]);
  expect(await state(page)).toMatchObject({ t: 3 });
});

test("a PNG shows what a browser makes of the SVG", async ({ page }) => {
  await open(page, "mode=skip&follow=75&t=1");
  await press(page, "Share");
  const painted = pixelsOf(await download(page, "Save the stage as PNG"));
  const png = await page.evaluate(async () => {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(await window.evenout.svg({ footer: true }))}`;
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), { width: 1920, height: 1080 });
    canvas.getContext("2d", { willReadFrequently: true }).drawImage(image, 0, 0, 1920, 1080);
    return canvas.toDataURL().split(",")[1];
  });
  const shown = pixelsOf(Buffer.from(png, "base64"));
  // Letters are placed a little differently, so this compares a part with guides and an arrow, and no text.
  let different = 0;
  for (let y = 100; y < 560; y++) {
    for (let x = 1100; x < 1650; x++) different += Number(Math.abs(painted.at(x, y)[1] - shown.at(x, y)[1]) > 60);
  }
  expect(different).toBeLessThan(50);
});

/** Decodes the frame at a time, as a player does. */
async function frameAt(page, video, seconds) {
  const png = await page.evaluate(
    async ([bytes, currentTime]) => {
      const player = document.createElement("video");
      const event = (name) => new Promise((resolve) => player.addEventListener(name, resolve));
      player.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(bytes), (sign) => sign.charCodeAt(0))]));
      await event("loadeddata");
      player.currentTime = currentTime;
      await event("seeked");
      const canvas = Object.assign(document.createElement("canvas"), {
        width: player.videoWidth,
        height: player.videoHeight,
      });
      const pen = canvas.getContext("2d", { willReadFrequently: true });
      // "seeked" can come before there is a frame, and then nothing is drawn.
      while (pen.getImageData(0, 0, 1, 1).data[3] === 0) {
        await new Promise((resolve) => setTimeout(resolve, 50));
        pen.drawImage(player, 0, 0);
      }
      return canvas.toDataURL().split(",")[1];
    },
    [video.toString("base64"), seconds],
  );
  return pixelsOf(Buffer.from(png, "base64"));
}

test("a clip can be cancelled, and has 30 even frames a second from its first state to its last", async ({ page }) => {
  await openDialog(page, "loads=9,3,7,4&picks=1:0-1&t=0", "Record a clip…");
  await page.getByLabel("Size").selectOption("column");
  await page.getByLabel("To step").fill("900");
  await page.getByLabel("In seconds").fill("300");
  await press(page, "Record");
  await expect.poll(() => page.locator(".export progress").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await press(page, "Cancel");
  await expect(page.locator(".export [role=status]")).toContainText("Cancelled");

  await page.getByLabel("To step").fill("1");
  await page.getByLabel("In seconds").fill("1");
  const saved = page.waitForEvent("download");
  await press(page, "Record");
  const video = readFileSync(await (await saved).path());
  const track = await new Input({ source: new BufferSource(video), formats: ALL_FORMATS }).getPrimaryVideoTrack();
  expect((await saved).suggestedFilename()).toBe(`evenout-loads-n4-m23-t0-1.${track.codec === "avc" ? "mp4" : "webm"}`);
  const { packetCount, averagePacketRate } = await track.computePacketStats();
  expect(averagePacketRate).toBeCloseTo(30, 0);
  expect(Math.abs(packetCount / 30 - 3)).toBeLessThan(0.2);
  expect(loadsOf(barsOf(await frameAt(page, video, 0.1)), 9)).toEqual([9, 3, 7, 4]);
  expect(loadsOf(barsOf(await frameAt(page, video, 2.7)), 7)).toEqual([6, 6, 7, 4]);
});
