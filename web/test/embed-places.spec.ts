/** What course platforms, books and decks need of a figure. The real tools are in real-hosts/. */
import { readdirSync } from "node:fs";
import { dist, expect, press, running } from "./helpers.ts";
import { ask, comesTo, deck, folder, script, test } from "./hosts.ts";
import { manual, recipesOfDialog } from "./manual.ts";

test.use({ viewport: { width: 600, height: 720 }, reducedMotion: "reduce" });

test("the manual has the dialog's recipe for every place", async ({ page, baseURL }) => {
  for (const { title, steps, snippet } of Object.values(await recipesOfDialog(page, baseURL))) {
    const section = manual.split(`### ${title}\n`)[1]?.split("\n#")[0];
    expect([2, 3], title).toContain(steps.length);
    expect(section, title).toContain(steps.map((step, i) => `${i + 1}. ${step}`).join("\n"));
    expect(section, title).toContain(snippet.replaceAll(baseURL, "https://example.edu/evenout/"));
  }
});

test("a frame takes settings from its fragment, and posts the height that it needs", async ({ page, site }) => {
  await site.open(`<iframe src="${folder}?m=30#n=5&m=99&mode=skip&t=2&lesson=4" width="360" height="600"></iframe><script>
    var heights = [];
    addEventListener("message", ({ data }) => {
      if (data.type === "evenout" && data.event === "resize") heights.push(data.height);
      if (data.subject === "lti.frameResize") document.querySelector("iframe").height = data.height;
    })</script>`);
  const frame = page.frames()[1];
  const call = (method, ...args) => frame.evaluate(([name, values]) => window.evenout[name](...values), [method, args]);
  const height = () => frame.evaluate(() => (document.documentElement.scrollHeight > innerHeight ? NaN : innerHeight));
  await running(frame);
  expect(await call("state")).toMatchObject({ n: 5, m: 30, mode: "skip", t: 2, problems: [] });
  await call("set", { mode: "stack" });
  await expect.poll(() => frame.url()).toMatch(/\?n=5&m=30&t=2#lesson=4$/);
  await frame.evaluate(() => location.replace("#seed=6"));
  await expect.poll(() => call("state")).toMatchObject({ n: 5, seed: 6 });

  await expect.poll(height).toBeGreaterThan(650);
  const closed = await height();
  await press(frame, "Table");
  await expect.poll(height).toBeGreaterThan(closed + 100);
  await press(frame, "Table");
  // The caption may have gained or lost a line since.
  await expect.poll(async () => Math.abs((await height()) - closed)).toBeLessThan(48);
  // Under 500 pixels the layout depends on the frame's height, which must not feed back.
  await page.locator("body > iframe").evaluate((element) => element.setAttribute("width", "580"));
  await call("set", { show: "play,sliders" });
  await expect.poll(height).toBeLessThan(500);
  await call("set", { show: "all", tour: 1 });
  await expect(frame.locator(".tour h2").first()).toBeVisible();
  const settled = async () => {
    const before = await page.evaluate(() => window.heights.length);
    await page.waitForTimeout(500);
    return page.evaluate((count) => window.heights.length === count && window.heights.at(-1), before);
  };
  await expect.poll(async () => (await settled()) === (await height())).toBe(true);
});

test("in a book, the element follows the page's colours and keeps a clicked slider's arrows", async ({
  page,
  site,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await site.open(`<main><even-out t="0" show="sliders,play"></even-out></main><script>
    Object.assign(document.querySelector("even-out"), { loads: [4, 0, 9], t: null, autoplay: false });
    var turned = 0;
    document.addEventListener("keydown", ({ key }) => key === "ArrowRight" && turned++)</script>${script}`);
  const figure = page.locator("even-out");
  const paint = (css) => page.addStyleTag({ content: css });
  const hasTheme = (theme) => expect(figure.locator(".evenout")).toHaveAttribute("data-theme", theme);
  await comesTo(figure, { loads: [4, 0, 9], playing: false });
  expect(await figure.evaluate((element) => [element.autoplay, element.t])).toEqual(["false", null]);
  await hasTheme("light");
  await paint("body { background: oklch(0.2 0.02 250) }");
  await hasTheme("dark");
  await paint("main { background: #fffd }");
  await hasTheme("light");

  const speed = figure.getByRole("slider", { name: "Speed" });
  await speed.click();
  const clicked = Number(await speed.inputValue());
  await page.keyboard.press("ArrowRight");
  await expect(speed).toHaveValue(String(clicked + 1));
  expect(await page.evaluate(() => window.turned)).toBe(0);
  await press(figure, "Step");
  await page.keyboard.press("ArrowRight");
  expect(await page.evaluate(() => window.turned)).toBe(1);
  // Safari focuses a clicked control only if it has this attribute.
  await expect(figure.locator(":is(button, input):not([tabindex])")).toHaveCount(0);
});

test("in a deck, a finger on the timeline scrubs, and one on the picture turns the slide", async ({ page, site }) => {
  await site.open(
    deck(`<section>${script}<even-out t="0" show="timeline"></even-out></section><section>Two</section>`),
  );
  const figure = page.locator("even-out");
  const browser = await page.context().newCDPSession(page);
  const swipeLeft = async (target) => {
    const { x, y, width, height } = await target.boundingBox();
    const at = (share) => [{ x: x + share * width, y: y + height / 2 }];
    await browser.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0.9) });
    for (const share of [0.8, 0.6, 0.4]) {
      await browser.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
    }
    await browser.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  const slide = () => page.evaluate(() => window.Reveal.getIndices().h);
  await running(figure);
  await swipeLeft(figure.locator(".stretch-bar").first());
  await expect.poll(async () => (await ask(figure)).t).toBeGreaterThan(0);
  expect(await slide()).toBe(0);
  await swipeLeft(figure.locator(".touch"));
  await expect.poll(slide).toBe(1);
  await browser.detach();
});

test("a page that loads every script and style of the site is left as it was", async ({ page, site }) => {
  const body = '<main class="card"><h1 class="masthead">Book</h1><p class="row hint" data-theme="dark">Text</p></main>';
  const survey = () =>
    page.evaluate(() => ({
      names: Object.keys(window).sort(),
      functions: [requestAnimationFrame, HTMLCanvasElement.prototype.getContext].map(String),
      styles: [...document.querySelectorAll("html, body, main, main *")].map((element) => {
        const style = getComputedStyle(element);
        return [style.getPropertyValue("--ink"), ...[...style].map((name) => style.getPropertyValue(name))].join();
      }),
    }));
  await site.open(body);
  const plain = await survey();
  const tagOf = (name) =>
    name.endsWith(".css")
      ? `<link rel="stylesheet" href="${folder}${name}">`
      : `<script src="${folder}${name}"></script>`;
  const files = readdirSync(dist, { recursive: true }).filter(
    (name) => /\.(js|css)$/.test(name) && !name.startsWith("module"),
  );
  await site.open(body + files.map(tagOf).join(""));
  expect(await survey()).toEqual(plain);
});

test("a page or an element that cannot start names the cause", async ({ page, site }) => {
  const cause = page.locator("#unstarted");
  const openWith = (policy) => {
    site.answers.set("index.html", () => ({ headers: { "Content-Security-Policy": policy } }));
    return page.goto(`${site.url}${folder}index.html`);
  };
  await openWith("script-src 'none'");
  await expect(cause).toContainText("content security policy");
  await expect(page.getByText("needs JavaScript")).toBeHidden();
  site.answers.set("/page-", () => ({ status: 403, body: "" }));
  await openWith("sandbox allow-scripts");
  await expect(cause).toContainText("carry no login");
  await openWith("base-uri 'none'");
  await expect(cause).toContainText("in one folder");

  site.answers.set("/stage-", () => ({ body: "<h1>Log in</h1>", headers: { "Content-Type": "text/html" } }));
  site.answers.set("/packed-", () => ({ status: 403, body: "" }));
  await site.open(`${script}<even-out></even-out>`);
  await expect(page.getByRole("alert").filter({ hasText: "login page" })).toBeVisible();
});

test("where a sandbox drops downloads, Save says so and shows the content", async ({ page, site }) => {
  await site.open(
    `<iframe sandbox="allow-scripts" src="${folder}?n=5&t=1&show=share" width="560" height="680"></iframe>`,
  );
  const frame = page.frameLocator("iframe");
  await running(frame);
  await press(frame, "Share");
  await frame.getByRole("button", { name: /^Save a scenario file$/ }).click();
  await expect(frame.locator(".unsaved")).toContainText("may block downloads");
  await expect(frame.locator(".unsaved textarea")).toHaveValue(/^# Evenout scenario\nv=1\nn=5\n/);
  await frame.getByRole("button", { name: /stage as PNG/ }).click();
  await expect(frame.locator(".unsaved canvas")).toBeInViewport();
});
