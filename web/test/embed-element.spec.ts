import { EventEmitter, once } from "node:events";
import { expect, open, palette, picture, press, running } from "./helpers.ts";
import { ask, comesTo, drawn, folder, script, test } from "./hosts.ts";

test.use({ viewport: { width: 760, height: 720 } });

test("the element takes attributes, methods and listeners, with its script included twice", async ({ page, site }) => {
  await open(page, "n=8&m=40&mode=skip&seed=7&t=0");
  const expected = await page.evaluate(() => window.evenout.step(5));
  await site.open(`${script}<even-out id="a" class="b" n="8" m="40" mode="skip" seed="7" t="0"></even-out>${script}`);
  const figure = page.locator("even-out");
  expect(await figure.evaluate((element) => element.ready)).toMatchObject({ t: 0, playing: false, problems: [] });
  expect(await ask(figure, "step", 5)).toEqual(expected);
  await drawn(figure);
  await expect(ask(figure, "seek", -1)).rejects.toThrow("-1");

  await page.evaluate(() => {
    window.heard = [];
    for (const type of ["statechange", "phasechange"]) {
      document.addEventListener(type, ({ detail }) => window.heard.push([type, detail.t, detail.phase]));
    }
  });
  await ask(figure, "balance", 0, 1);
  await ask(figure, "seek", 500);
  const heard = await page.evaluate(() => window.heard);
  expect(heard[0]).toEqual(["statechange", 6, expect.anything()]);
  expect(heard.filter(([type]) => type === "phasechange").at(-1)).toEqual(["phasechange", 500, "done"]);

  const changed = await figure.evaluate((element) => {
    element.setAttribute("n", "5");
    element.removeAttribute("mode");
    element.className = "other";
    return element.state();
  });
  expect(changed).toMatchObject({ n: 5, m: 40, mode: "stack", t: 0, problems: [] });
  await figure.evaluate((element) => element.setAttribute("n", "many"));
  await expect(figure.locator(".notices")).toContainText("many");
  expect(await ask(figure)).toMatchObject({ n: 5 });
});

test("a created element keeps the order of attributes and calls around its start", async ({ page, site }) => {
  const download = new EventEmitter();
  const allowed = once(download, "go");
  site.answers.set("/stage-", () => allowed);
  await site.open(script);
  await page.evaluate(async () => {
    const create = () => document.createElement("even-out");
    const [early, late] = [create(), create()];
    for (const element of [early, late]) element.setAttribute("t", "0");
    early.setAttribute("n", "4");
    window.results = [early.ready, late.set({ n: 5, m: 20 })];
    document.body.append(early, late);
    await new Promise(requestAnimationFrame);
    early.setAttribute("m", "9");
    late.setAttribute("n", "6");
    window.results.push(late.step(2));
    // The stage's frame is there, but its program has not answered yet.
    new MutationObserver(() => early.setAttribute("seed", "3")).observe(early.shadowRoot.querySelector(".picture"), {
      childList: true,
    });
  });
  await expect(page.getByRole("progressbar").first()).toBeVisible();
  download.emit("go");
  expect(await page.evaluate(() => Promise.all(window.results))).toMatchObject([
    { n: 4, m: 9, seed: 3 },
    { n: 5, m: 20 },
    { n: 6, m: 20, t: 2 },
  ]);
});

test("a move in the document loses no command and repeats none", async ({ page, site }) => {
  await site.open(`${script}<even-out n="6" t="0" show="stage"></even-out><section></section>`);
  const figure = page.locator("even-out");
  await running(figure);
  const steps = await figure.evaluate(async (element) => {
    window.sizes = new Set();
    element.addEventListener("statechange", ({ detail }) => window.sizes.add(detail.n));
    const move = () =>
      (element.parentNode === document.body ? document.querySelector("section") : document.body).append(element);
    const unsent = element.step(3);
    move();
    const results = [await unsent];
    const long = element.step(30_000_000);
    await element.state();
    move();
    results.push(await long, await element.seek(4));
    element.remove();
    const detached = element.step();
    document.body.append(element);
    return [...results, await detached].map(({ t }) => t);
  });
  expect(steps).toEqual([3, 30_000_003, 4, 5]);
  await drawn(figure);
  await expect(figure.locator("iframe")).toHaveCount(1);
  // No new stage has reported the default run that it holds at first.
  expect(await page.evaluate(() => [...window.sizes])).toEqual([6]);
});

test("show, theme and loop apply live, and the height fits", async ({ page, site }) => {
  await site.open(`${script}<even-out n="4" m="24" t="0"></even-out>`);
  const figure = page.locator("even-out");
  const give = (name, value) => figure.evaluate((element, pair) => element.setAttribute(...pair), [name, value]);
  const height = async () => (await figure.boundingBox()).height;
  const background = async () => `#${Buffer.from((await picture(figure)).at(3, 3)).toString("hex")}`;
  await running(figure);
  const full = await height();
  await press(figure, "Table");
  await expect.poll(height).toBeGreaterThan(full + 100);

  await give("show", "play");
  await expect(figure.getByRole("button")).toHaveCount(5);
  await expect(figure.getByRole("slider")).toHaveCount(0);
  await give("show", "stage");
  await page.mouse.move(0, 0);
  await expect(figure.getByRole("button")).toHaveCount(0);
  expect((await height()) - (await figure.locator(".picture").boundingBox()).height).toBeLessThan(16);

  await expect.poll(background).toBe(palette.light.card);
  await page.addStyleTag({ content: "html { color-scheme: light dark }" });
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(background).toBe(palette.dark.card);
  await give("theme", "light");
  await expect.poll(background).toBe(palette.light.card);

  await ask(figure, "set", { speed: 1000, autoplay: true });
  await comesTo(figure, { playing: false, phase: "done" });
  const restarted = figure.evaluate(
    (element) =>
      new Promise((done) => element.addEventListener("statechange", ({ detail }) => detail.t || done(detail))),
  );
  await give("loop", "");
  expect(await restarted).toMatchObject({ t: 0 });
  // Even the picture alone can be paused.
  await figure.hover();
  await press(figure, "Pause");
  await expect(figure.getByRole("button", { name: "Play" })).toBeVisible();
});

const hostile = `html { font-size: 40px; --field: 900px; --ink: red; --card: red }
  body { direction: rtl; letter-spacing: 5px; text-transform: uppercase; white-space: pre; line-height: 4; text-indent: 3em }
  * { color: lime !important; font-family: serif !important; font-style: italic; word-spacing: 2em; cursor: wait }
  button, input, div, iframe, canvas, svg, .card, .button { display: none !important; border: 9px solid red }`;

test("styles leak neither in nor out, and any layout gives it room", async ({ page, site }) => {
  await site.open(`${script}<even-out n="6" t="3"></even-out><button class="button card">Host</button>`);
  const figure = page.locator("even-out");
  await drawn(figure);
  await expect(page.getByText("Host")).toHaveCSS("border-radius", "0px");
  expect(await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length)).toBe(0);
  const styles = () =>
    figure.evaluate((element) =>
      [...element.shadowRoot.querySelectorAll(".evenout *")].map((part) => {
        const style = getComputedStyle(part);
        const names = [...style].filter((name) => !name.startsWith("--"));
        return `${part.className}: ${names.map((name) => style.getPropertyValue(name))}`;
      }),
    );
  const before = await styles();
  const sheet = await page.addStyleTag({ content: hostile });
  expect(await styles()).toEqual(before);
  await sheet.evaluate((element) => element.remove());

  await page.setViewportSize({ width: 340, height: 640 });
  for (const layout of ["float:left", "display:flex", "display:grid", "display:table", "display:inline-block"]) {
    await page.evaluate((style) => document.body.setAttribute("style", style), layout);
    expect((await figure.boundingBox()).width, layout).toBeGreaterThan(250);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), layout).toBe(340);
  }
});

test("a page in a legacy encoding shows the same words", async ({ page, site }) => {
  const body = `<title>Caf\xe9</title><script src="${folder}embed.js"></script><even-out n="4" t="1"></even-out>`;
  await site.open(Buffer.from(body, "latin1"), { "Content-Type": "text/html; charset=windows-1252" });
  const figure = page.locator("even-out");
  await drawn(figure);
  await expect(figure.locator(".readouts")).toContainText("unevenness Φ");
  await press(figure, "Charts");
  await expect(figure.locator(".panel:visible .plot-picture svg").first()).toBeVisible();
  await expect(figure.locator(".panel:visible")).toContainText("Φ");
});
