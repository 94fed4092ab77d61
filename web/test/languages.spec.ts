import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { readEntries } from "../../tools/language/folder.ts";
import { call, dist, download, expect, open, press, reaches, running, state, test, violations } from "./helpers.ts";

const words = (code, key) => readEntries(`assets/text/${code}`).entries.get(key).text;
const field = (page, name) => page.locator(`input[name=${name}]`);

async function type(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
}

test("the menu switches the controls, captions, picture, tour and lab, and the run stays", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(...(request.url().match(/language-\w+/) ?? [])));
  await open(page, "lang=xx&n=8&m=12000&seed=5&t=7");
  const before = await state(page);
  expect(before.problems).toEqual([]);
  await press(page, "Help");
  await press(page, "More");
  await page.getByRole("combobox", { name: "Language" }).selectOption("de");
  await expect(page.locator("html")).toHaveAttribute("lang", "de");
  await expect(page.getByText(words("de", "ui.language.note"))).toBeVisible();
  await expect(page.locator(".language-menu select")).toBeFocused();
  await expect(page.locator(".mode-line")).toHaveText(words("de", "mode.stack"));
  await expect(field(page, "m")).toHaveValue("12.000");
  await expect(page).toHaveURL(/lang=de/);
  expect(await state(page)).toEqual(before);
  expect(await call(page, "svg")).toContain(`>${words("de", "stage.load")}<`);
  expect(await violations(page)).toEqual([]);

  await call(page, "set", { tour: 1 });
  await call(page, "set", { lang: "zh-TW" });
  const [, title] = /^## (.*) \{#/m.exec(readFileSync("assets/text/zh/tour/1-rule.md", "utf8"));
  await expect(page.locator(".tour h2")).toHaveText(title);
  await expect(page.locator(".tour-exhibit")).toHaveCount(1);
  expect(await call(page, "svg", { format: "tikz" })).toContain("{load}");
  await call(page, "set", { lab: "n", "lab-trials": "x" });
  await expect(page.locator(".lab .feedback")).toContainText(words("zh", "number.notNumber").split("}")[1]);
  expect(fetched).toEqual(["language-de", "language-zh"]);
});

test("an element takes its host's language, and its neighbour another", async ({ page, baseURL }) => {
  const figure = (lang) =>
    `<even-out ${lang} loads="0,0" show="modes,caption" autoplay="0" overlay="unpicked"></even-out>`;
  const body = `<html lang="fr-CA"><script src="/embed.js"></script>${figure("")}${figure('lang="de"')}`;
  await page.route("**/host.html", (route) => route.fulfill({ contentType: "text/html; charset=utf-8", body }));
  await page.goto(`${baseURL}/host.html`);
  const [first, second] = await page.locator("even-out").all();
  for (const [element, code] of [
    [first, "fr"],
    [second, "de"],
  ]) {
    await element.evaluate((figure) => figure.ready);
    await expect(element.locator(".evenout")).toHaveAttribute("lang", new RegExp(`^${code}`));
    await expect(element.locator(".mode-line")).toHaveText(words(code, "mode.stack"));
  }
  await expect(second.evaluate((figure) => figure.set({ n: "x" }))).rejects.toThrow(
    words("de", "number.notNumber").split("}")[1],
  );
  await page.evaluate(() => (document.documentElement.lang = "ja"));
  await expect(first.locator(".mode-line")).toHaveText(words("en", "mode.stack"));
  await expect(second.locator(".mode-line")).toHaveText(words("de", "mode.stack"));
});

test.describe("in a German browser", () => {
  test.use({ locale: "de-AT" });

  test("the page is German without the English poster, and a field reads German while set() does not", async ({
    page,
  }) => {
    await page.addInitScript(() =>
      new MutationObserver(() => (window.sawPoster ||= document.querySelector(".poster") !== null)).observe(document, {
        childList: true,
        subtree: true,
      }),
    );
    await open(page, "");
    expect(await page.evaluate(() => window.sawPoster)).toBe(false);
    await expect(page).toHaveTitle(words("de", "ui.title"));
    await call(page, "pause");
    for (const [typed, speed] of [
      ["1,500", "1.5"],
      ["2.000", "2000"],
    ]) {
      await type(page, "speed", typed);
      await expect.poll(() => new URL(page.url()).searchParams.get("speed")).toBe(speed);
    }
    await call(page, "set", { speed: "1,500" });
    await expect(field(page, "speed")).toHaveValue("1\u00a0500");
    await press(page, words("de", "ui.share"));
    expect(String(await download(page, words("de", "ui.saveScenario"))) + page.url()).not.toContain("lang");
  });

  test("long words leave the play buttons and the view on one row of a phone", async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await open(page, "autoplay=0&view=sorted");
    const buttons = await page.locator(".transport .buttons").boundingBox();
    const view = await page.locator(".view-chooser").boundingBox();
    expect(view.x).toBeGreaterThanOrEqual(buttons.x + buttons.width - 1);
    expect(view.x + view.width).toBeLessThanOrEqual(390);
  });

  test("a language comes from a disk and from the single file", async ({ page }) => {
    for (const file of ["index.html", "evenout.html"]) {
      await page.goto(`${pathToFileURL(resolve(dist, file))}?autoplay=0`);
      await expect(page.getByRole("button", { name: words("de", "ui.reset") })).toBeVisible({ timeout: 60_000 });
    }
  });

  test("a language that does not arrive leaves English, and says so", async ({ page }) => {
    await page.route("**/*language-de*", (route) => route.abort());
    await page.goto("/?autoplay=0");
    await running(page);
    await expect(page.locator(".notices")).toContainText("language-de");
    await expect(page.locator(".mode-line")).toHaveText(words("en", "mode.stack"));
  });
});

test("other digits, other keyboards and a browser's translation", async ({ page }) => {
  await open(page);
  await type(page, "n", "１３");
  await reaches(page, { n: 13 });
  await press(page, "Setup");
  await page.locator("textarea[name=loads]").fill("۱۲\n0\n7");
  await press(page, "Use these");
  await reaches(page, { loads: [12, 0, 7] });

  const hit = (key, code) => page.locator("body").dispatchEvent("keydown", { key, code });
  await hit("ы", "KeyS");
  // On Dvorak this key is O, and on AZERTY the next is 2.
  await hit("o", "KeyS");
  await hit("é", "Digit2");
  await expect(page.locator("input[name=mode][value=skip]")).toBeChecked();
  await reaches(page, { t: 1 });

  const line = page.locator(".step-line");
  await line.evaluate((element) => (element.innerHTML = "<font>Übersetzt</font>"));
  await page.locator(".touch").hover();
  await expect(page.locator(".tip")).toBeVisible();
  await expect(line).toHaveText("Übersetzt");
  await call(page, "step");
  await expect(line).toContainText("Step 2");
  for (const symbol of ["h1", "[data-readout=phi]", "textarea[name=loads]"]) {
    await expect(page.locator(symbol)).toHaveJSProperty("translate", false);
  }
});

test.describe("in a Mexican browser", () => {
  test.use({ locale: "es-MX" });

  test("a mangled link opens its run and its lab, and a field reads the numbers of the region", async ({ page }) => {
    await open(page, "v=1&amp;amp;n%3D8%26id%3D7&amp;t=3.");
    expect(await call(page, "state")).toMatchObject({ n: 8, t: 3, problems: [] });
    await type(page, "speed", "1,500");
    await expect.poll(() => new URL(page.url()).search).toBe("?n=8&speed=1500&t=3&id=7");
    await call(page, "set", { lang: "pt-PT" });
    await type(page, "speed", "2,500");
    await expect.poll(() => new URL(page.url()).searchParams.get("speed")).toBe("2.5");
    await page.evaluate(() => (location.hash = "v=1&amp;m=40."));
    await expect.poll(async () => (await state(page)).m).toBe(40);

    await open(page, "#lab%3Drace.");
    await expect.poll(() => new URL(page.url()).searchParams.get("lab")).toBe("race");
    expect(new URL(page.url()).hash).toBe("");
  });
});
