import { expect, press, running } from "./helpers.ts";
import { ask, deck, drawn, folder, gap, script, test } from "./hosts.ts";

test.use({ viewport: { width: 760, height: 640 }, hasTouch: true });

const ways = {
  element: {
    markup: (query) => `${script}<even-out ${query.replaceAll("&", " ")}></even-out>`,
    scope: (page) => page.locator("even-out"),
  },
  iframe: {
    markup: (query) => `<iframe src="${folder}?${query}" width="700" height="560" title="Figure"></iframe>`,
    scope: (page) => page.frameLocator("iframe[title=Figure]").locator("body"),
  },
};

function callIn(scope, method, ...args) {
  return scope.evaluate((element, [name, values]) => (window.evenout ?? element)[name](...values), [method, args]);
}

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

for (const [name, way] of Object.entries(ways)) {
  test(`the ${name} leaves focus, keys, wheel and touch to its host`, async ({ page, site }) => {
    await site.open(`<input id="before" autofocus>${way.markup("n=5&m=30&t=0&show=play")}<input id="after">${gap}`);
    const figure = way.scope(page);
    const scrolled = () => page.evaluate(() => scrollY);
    await running(figure);
    await expect(page.locator("#before")).toBeFocused();
    expect(await scrolled()).toBe(0);
    await page.keyboard.type("s s");
    await expect(page.locator("#before")).toHaveValue("s s");

    await page.keyboard.press("Tab");
    await page.keyboard.press("s");
    await expect.poll(() => callIn(figure, "state")).toMatchObject({ t: 1, playing: false });
    for (let stop = 0; stop < 6; stop++) await page.keyboard.press("Tab");
    await expect(page.locator("#after")).toBeFocused();
    for (let stop = 0; stop < 7; stop++) await page.keyboard.press("Shift+Tab");
    await expect(page.locator("#before")).toBeFocused();

    await page.evaluate(() => scrollTo(0, 0));
    const { x, y } = await centreOf(figure.locator(".touch"));
    const browser = await page.context().newCDPSession(page);
    const finger = (type, ...touchPoints) => browser.send("Input.dispatchTouchEvent", { type, touchPoints });
    await finger("touchStart", { x, y });
    for (const up of [30, 60, 90]) await finger("touchMove", { x, y: y - up });
    await finger("touchCancel");
    await expect.poll(scrolled).toBeGreaterThan(20);
    const afterTouch = await scrolled();
    await page.mouse.move(x, 100);
    await page.mouse.wheel(0, 200);
    await expect.poll(scrolled).toBeGreaterThan(afterTouch + 150);
  });

  test(`a drag that is released outside the ${name} ends`, async ({ page, site }) => {
    await site.open(`<div style="height:60px"></div>${way.markup("loads=5,5,5&t=0&show=setup")}`);
    const figure = way.scope(page);
    await running(figure);
    await press(figure, "Setup");
    await press(figure, "Drag bars");
    await page.evaluate(() => scrollTo(0, 0));
    const { x, y } = await centreOf(figure.locator(".touch"));
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x, 10, { steps: 3 });
    await page.mouse.up();
    const { loads } = await callIn(figure, "state");
    expect(loads[1]).toBeGreaterThan(5);
    await page.mouse.move(x, y, { steps: 3 });
    await expect(figure.locator(".tip")).toBeVisible();
    expect((await callIn(figure, "state")).loads).toEqual(loads);
  });

  test(`a remote turns the slides of reveal.js after clicks in the ${name}`, async ({ page, site }) => {
    await site.open(
      deck(
        `<section>One</section><section>${way.markup("n=5&m=30&t=0")}</section><section>Three</section><section>Four</section>`,
      ),
    );
    const figure = way.scope(page);
    const turns = async (key, slide) => {
      await page.keyboard.press(key);
      await expect.poll(() => page.evaluate(() => window.Reveal.getIndices().h), key).toBe(slide);
    };
    await expect(page.locator(".reveal.ready")).toBeVisible();
    await expect(figure.locator(".status-overlay")).toHaveAttribute("data-status", "loading");
    await expect(figure.locator("iframe.stage")).toHaveCount(0);
    await turns("PageDown", 1);
    await drawn(figure);
    const controls = [
      figure.locator(".touch"),
      figure.getByRole("button", { name: "Step", exact: true }),
      figure.getByRole("radio", { name: "Skip" }),
      figure.getByRole("slider", { name: "Speed" }),
    ];
    for (const control of controls) {
      await control.click();
      const before = [await callIn(figure, "state"), await controls[3].inputValue()];
      await turns("PageDown", 2);
      await turns("PageUp", 1);
      await turns("ArrowRight", 2);
      await turns("ArrowLeft", 1);
      expect([await callIn(figure, "state"), await controls[3].inputValue()]).toEqual(before);
    }
    // The focus is still in the figure, whose own key this is while it is on show.
    await turns("PageDown", 2);
    await page.waitForTimeout(800);
    await turns("Space", 3);
  });
}

test("a figure that opens on the tour or the lab takes no focus either", async ({ page, site }) => {
  await site.open(`${script}<input autofocus><even-out tour="1" autoplay="0"></even-out>
    <even-out lab lab-n="20" lab-trials="2"></even-out>`);
  await expect(page.locator(".tour h2").first()).toBeVisible();
  await expect(page.locator(".lab-status")).toHaveAttribute("data-state", "finished");
  await running(page.locator("even-out").first());
  await expect(page.locator("body > input")).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("a hidden figure waits, and starts rightly when it is shown", async ({ page, site }) => {
  const figure = '<even-out n="4" m="24" speed="0.1" show="stage"></even-out>';
  await site.open(`${script}<details>${figure}</details><div style="display:none">${figure}</div>
    <div style="visibility:hidden;position:absolute;inset:0">${figure}</div><div style="opacity:0;position:absolute;inset:0">${figure}</div>
    <aside>${figure}</aside>`);
  // By the time that the last one runs, any before it that wanted a stage has one.
  await running(page.locator("aside"));
  await page.locator("aside").evaluate((aside) => aside.remove());
  expect(await page.locator("iframe.stage").count()).toBe(0);
  const figures = await page.locator("even-out").all();
  // A script may start one that has no size yet.
  expect(await ask(figures[1], "seek", 2)).toMatchObject({ t: 2 });
  for (const [i, element] of figures.entries()) {
    await element.evaluate(({ parentNode }) => Object.assign(parentNode, { open: true, style: "" }));
    await drawn(element);
    await expect.poll(async () => (await ask(element)).t).toBeGreaterThan(i === 1 ? 2 : 0);
    await element.evaluate(({ parentNode }) => Object.assign(parentNode, { hidden: true }));
  }
});
