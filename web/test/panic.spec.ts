import { Restarts } from "../stage/restarts.ts";
import { call, expect, open, press, running, state, test } from "./helpers.ts";

// An exception in a browser function that Go has called becomes a real panic in Go.
function breakDecoding() {
  TextDecoder.prototype.decode = new Proxy(TextDecoder.prototype.decode, {
    apply(decode, self, args) {
      const text = Reflect.apply(decode, self, args);
      if (text.startsWith('{"run"')) throw new Error("<b>broken</b> on purpose");
      return text;
    },
  });
}

test("after a panic the figure restarts at the same step; if that fails, it shows the panic", async ({ page }) => {
  const before = await open(page, "t=7&mode=skip&follow=30");
  await page.frames()[1].evaluate(breakDecoding);
  const [stepped, after] = await page.evaluate(() =>
    Promise.all([window.evenout.step().catch((error) => error.message), window.evenout.state()]),
  );
  expect(stepped).toMatch(/had to restart.*panic: .*broken/);
  expect(after).toEqual(before);
  await running(page);

  await page.frames()[1].evaluate(breakDecoding);
  await expect(call(page, "step")).rejects.toThrow("stopped unexpectedly");
  const report = page.locator(".status-overlay pre");
  await expect(report).toContainText("panic: JavaScript error: <b>broken</b> on purpose");
  await expect(report).toContainText("goroutine");
  await press(page, "Try again");
  await running(page);
  expect(await state(page)).toEqual(before);
});

test("only a panic that is neither soon after the last nor at its step earns another restart", () => {
  const restarts = new Restarts();
  const allowed = (seconds, step) => restarts.allowedAfterPanic(1000 * seconds, step);
  expect([allowed(0, 5), allowed(1, 6), allowed(500, 6), allowed(1000, 9)]).toEqual([true, false, false, true]);
});
