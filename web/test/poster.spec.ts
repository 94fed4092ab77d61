import { expect, palette, picture, press, running, state } from "./helpers.ts";
import { ask, folder, script, test } from "./hosts.ts";

/** Holds the stage's download back until the returned function is called. */
function holdStage(site) {
  let release = null;
  const released = new Promise((resolve) => (release = resolve));
  site.answers.set("/stage-", () => released);
  return () => release();
}

/** The share of a's pixels that no blend of the pixels around the same place in b comes near. */
function movedShare(a, b, shift = 0) {
  let moved = 0;
  const near = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => [dx, dy]));
  for (let y = 1; y < a.height - 8; y += 3) {
    for (let x = 1; x < a.width - 1; x += 3) {
      const [green, around] = [a.at(x, y)[1], near.map(([dx, dy]) => b.at(x + dx, y + dy + shift)[1])];
      if (green < Math.min(...around) - 48 || green > Math.max(...around) + 48) moved++;
    }
  }
  return moved / ((a.width * a.height) / 9);
}

test("the default page shows its first picture at once, and the stage draws the same in the same place", async ({
  page,
  site,
}) => {
  // Without motion, the stage stays at the start.
  await page.emulateMedia({ reducedMotion: "reduce", colorScheme: "dark" });
  const release = holdStage(site);
  await page.goto(`${site.url}${folder}index.html`);
  await expect(page.locator("[data-readout=t]")).toHaveText("0");
  await expect(page.locator(".slider-m input[type=text]")).toHaveValue("120");
  const sizes = [
    [1280, 720],
    [390, 844],
    [777, 901],
    [1850, 1010],
  ];
  const shoot = async ([width, height]) => {
    await page.setViewportSize({ width, height });
    // The poster is drawn again in the frame after a resize.
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    return { box: await page.locator(".picture").boundingBox(), pixels: await picture(page) };
  };
  const posters = [];
  for (const size of sizes) posters.push(await shoot(size));
  await expect(page.locator("[data-readout=t]")).toHaveText("0");
  release();
  await running(page);
  await expect(page.locator(".poster")).toHaveCount(0);
  for (const [i, size] of sizes.entries()) {
    const live = await shoot(size);
    expect(live.box, `${size}`).toEqual(posters[i].box);
    await expect.poll(async () => movedShare(posters[i].pixels, await picture(page)), `${size}`).toBeLessThan(0.004);
    // The measure does notice a move of three pixels.
    expect(movedShare(posters[i].pixels, await picture(page), 3)).toBeGreaterThan(0.004);
  }
});

test("the poster plays the first steps until it is paused, and the stage goes on from there", async ({
  page,
  site,
}) => {
  const release = holdStage(site);
  await page.goto(`${site.url}${folder}index.html`);
  const [counter, line] = [page.locator("[data-readout=t]"), page.locator(".step-line")];
  await page.waitForFunction(() => {
    if (document.querySelector("[data-readout=t]").textContent !== "5") return false;
    document.querySelector(".play[title=Pause]").click();
    return true;
  });
  await expect(page.locator(".play")).toHaveAttribute("title", "Play");
  // A new picture gets the steps so far.
  await page.setViewportSize({ width: 1000, height: 800 });
  await page.waitForFunction(() => document.getAnimations().every(({ playState }) => playState === "finished"));
  const { width } = await page.locator(".picture").boundingBox();
  await expect(page.locator(".poster svg")).toHaveAttribute("width", width.toFixed(2));
  const loads = await page.locator(".poster rect[rx]").evaluateAll((chips) => {
    const bars = Map.groupBy(chips, (chip) => Math.round(chip.getBoundingClientRect().x / 20));
    return [...bars].sort(([a], [b]) => a - b).map(([, bar]) => bar.length);
  });
  const sentence = await line.textContent();
  release();
  await running(page);
  const after = await state(page);
  expect(after).toMatchObject({ t: 5, playing: false, loads });
  await expect(counter).toHaveText("5");
  await expect(line).toHaveText(sentence);
});

test("the poster follows the theme, and never stands for other settings", async ({ page, site }) => {
  holdStage(site);
  const background = page.locator(".poster rect").first();
  await page.goto(`${site.url}${folder}index.html?theme=dark`);
  await expect(background).toHaveAttribute("fill", palette.dark.card);
  await page.goto(`${site.url}${folder}index.html`);
  await expect(background).toHaveAttribute("fill", palette.light.card);
  await page.getByRole("slider", { name: "Nodes n" }).press("ArrowRight");
  await expect(page.locator(".poster")).toHaveCount(0);
  await page.addInitScript(() => {
    const look = () => (window.sawPoster ||= document.querySelector(".poster") !== null);
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
  });
  // The first shows that a poster would have been seen by then.
  for (const query of ["?theme=light", "?n=5", "?colour=home", "?t=3"]) {
    await page.goto(`${site.url}${folder}index.html${query}`);
    await page.waitForFunction(() => window.evenout);
    const isDefault = query === "?theme=light";
    expect(await page.evaluate(() => window.sawPoster), query).toBe(isDefault);
    if (!isDefault) await expect(page.getByText("Loading the playground…")).toBeVisible();
  }
});

test("an element that is loading shows its own mode", async ({ page, site }) => {
  const release = holdStage(site);
  await site.open(`${script}<even-out mode="skip"></even-out>`);
  await expect(page.getByRole("radio", { name: "Skip" })).toBeChecked();
  release();
});

test("an element shows its poster, or the picture in its tag, until it runs or its settings change", async ({
  page,
  site,
}) => {
  const release = holdStage(site);
  const red = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 3"><path d="M0 0h9v3H0" fill="#f00"/></svg>';
  site.answers.set("/red.svg", () => ({ body: red }));
  const figure = (attributes, content) => `<even-out t="0" show="stage" ${attributes}>${content}</even-out>`;
  await site.open(`${script}<style>body { display: grid; grid-template-columns: 1fr 1fr 1fr }</style>
    ${figure('poster="/red.svg"', "")}${figure("", '<img src="/red.svg" alt="Red">')}${figure("", `Fallback ${red}`)}
    ${figure('poster="/missing.svg"', "")}`);
  const figures = await page.locator("even-out").all();
  const middle = async (scope) => {
    const { at, width, height } = await picture(scope);
    return at(width >> 1, height >> 1);
  };
  for (const one of figures.slice(0, 3)) await expect.poll(() => middle(one)).toEqual([255, 0, 0]);
  await expect(figures[3].getByText("Loading the playground…")).toBeVisible();
  await figures[1].evaluate((element) => element.setAttribute("n", "5"));
  await expect(figures[1].getByText("Loading the playground…")).toBeVisible();
  await page.evaluate(() =>
    document.querySelectorAll("even-out:nth-of-type(even)").forEach((one) => void one.remove()),
  );
  release();
  for (const one of figures.slice(0, 2)) {
    await running(one);
    expect(await middle(one)).not.toEqual([255, 0, 0]);
    expect(await ask(one)).toMatchObject({ problems: [] });
  }
});

test("the Embed dialog can put a poster of the present step into the tag", async ({ page, site }) => {
  await page.goto(`${site.url}${folder}index.html?n=5&t=2&theme=dark`);
  await press(page, "Share");
  await press(page, "Embed");
  await page.getByRole("checkbox", { name: /Include a picture/ }).check();
  const snippet = await page.getByRole("textbox", { name: "Snippet" }).inputValue();
  await page.getByRole("combobox", { name: "Where will it go?" }).selectOption("frame");
  await expect(page.getByRole("checkbox", { name: /Include a picture/ })).toBeHidden();
  holdStage(site);
  await site.open(snippet.replaceAll(site.url, site.otherUrl));
  await expect(page.locator(".poster slot")).toBeAttached();
  await expect(page.locator("even-out > svg")).toBeVisible();
  await expect(page.locator("even-out > svg > title")).toContainText(/step 2/i);
  await expect(page.locator("even-out > svg > rect").first()).toHaveAttribute("fill", palette.dark.card);
});
