/** Safari's engine, as WebKitGTK. */
import { pathToFileURL } from "node:url";
import { test } from "@playwright/test";
import { dist, expect, pixelsOf } from "../helpers.ts";
import { colourfulShare, documentOf, folder, serveFolders } from "../hosts.ts";
import { documentedPolicy } from "../manual.ts";
import { expectTruePointers } from "../pointer-checks.ts";
import { needsDebian } from "./tools.ts";
import { startWebKit } from "./webdriver.ts";

needsDebian("webkit2gtk-driver", "libgl1-mesa-dri", "libegl1", "libgles2");

let [browser, site] = [null, null];

test.beforeAll(async () => {
  site = await serveFolders({ [folder]: dist });
  browser = await startWebKit();
  await browser.resize(900, 850);
});

test.afterAll(async () => {
  await browser?.close();
  site?.stop();
});

function openHost(body) {
  site.answers.set("host.html", () => ({ body: documentOf(body) }));
  return browser.goto(`${site.url}/host.html`);
}

/** Runs `work` on the first match of a selector in the page, or in its element. */
function inFigure(selector, work) {
  const scope = '(document.querySelector("even-out")?.shadowRoot ?? document)';
  return browser.evaluate(`(selector) => (${work})(${scope}.querySelector(selector))`, selector);
}

function call(method, ...args) {
  return browser.evaluate(
    (name, values) => (window.evenout ?? document.querySelector("even-out"))[name](...values),
    method,
    args,
  );
}

function running() {
  return expect
    .poll(() => inFigure(".status-overlay", (overlay) => overlay?.dataset.status), { timeout: 60_000 })
    .toBe("running");
}

async function click(selector) {
  const centre = (element) => {
    element.scrollIntoView({ block: "nearest" });
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  };
  await browser.click(...(await inFigure(selector, centre)));
}

const query = "?n=8&m=80&t=3&speed=50";
const ways = {
  "the page": () => browser.goto(site.url + folder + query),
  "the single file, from a disk,": () => browser.goto(pathToFileURL(`${dist}/evenout.html`) + query),
  "the element": () =>
    openHost(`<script src="${folder}embed.js"></script><even-out n="8" m="80" t="3" speed="50"></even-out>`),
};

for (const [name, open] of Object.entries(ways)) {
  test(`${name} draws, and hears keys after a click on Play`, async () => {
    await open();
    await running();
    await expect.poll(async () => colourfulShare(pixelsOf(await browser.screenshot()))).toBeGreaterThan(0.02);
    await click(".buttons .play");
    await expect.poll(() => call("state")).toMatchObject({ phase: "done", playing: false, problems: [] });
    await browser.press("r");
    await expect.poll(() => call("state")).toMatchObject({ t: 0 });
  });
}

test("Copy link copies", async () => {
  await ways["the page"]();
  await running();
  await click(".door-more .opener");
  await click(".tab-share");
  await click(".panel:not([hidden]) .button.primary");
  await expect.poll(() => inFigure(".panel:not([hidden])", (panel) => panel.textContent)).toContain("Copied.");
});

test("pointers land where they point under zoom", async () => {
  await browser.goto(`${site.url}${folder}?n=10&m=1e6&start=half&t=0`);
  await running();
  await click(".door-explore .opener");
  await click(".tab-charts");
  await expect.poll(() => inFigure(".plot-picture svg", (drawn) => drawn !== null)).toBe(true);
  await inFigure(".panel:not([hidden])", (panel) => panel.style.setProperty("zoom", "1.4"));
  await expectTruePointers(browser, "zoom");
});

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`in a frame of another origin ${sandbox}, the manual's policy holds and the stage's frames are the shell's`, async () => {
    const headers = { "Content-Security-Policy": documentedPolicy(site.otherUrl) };
    site.answers.set("index.html", () => ({ headers }));
    await openHost(
      `<iframe ${sandbox} src="${site.otherUrl}${folder}index.html?m=1e9&t=0" width="500" height="700"></iframe>`,
    );
    site.answers.delete("index.html");
    await browser.enter(0);
    await running();
    // A click lifts WebKit's limit of 30 frames a second from the shell's document alone.
    await click(".buttons .play");
    await browser.evaluate(() => {
      const own = requestAnimationFrame;
      window.lent = 0;
      window.requestAnimationFrame = (callback) => {
        window.lent++;
        return own(callback);
      };
    });
    await expect.poll(() => browser.evaluate(() => window.lent)).toBeGreaterThan(10);
    expect((await call("pause")).t).toBeGreaterThan(0);
  });
}
