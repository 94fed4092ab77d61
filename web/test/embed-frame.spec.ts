import { call, expect, open, press, running } from "./helpers.ts";
import { ask, drawn, folder, test } from "./hosts.ts";

test.use({ viewport: { width: 760, height: 720 } });

const listener = `<script>
  var heard = [];
  addEventListener("message", ({ data }) => heard.push(data));
  function send(method, args, id = Math.random()) {
    frames[0].postMessage({ type: "evenout", id, method, args }, "*");
    return new Promise((resolve) => addEventListener("message", ({ data }) => data.id === id && resolve(data)));
  }
</script>`;

function send(page, method, args) {
  return page.evaluate((message) => window.send(...message), [method, args]);
}

test("a frame on another site obeys its parent, and nobody else", async ({ page, site }) => {
  await site.open(`${listener}<iframe src="${site.otherUrl}${folder}?n=5&m=30&t=0" width="600" height="400"></iframe>
    <iframe srcdoc="sibling"></iframe>`);
  expect(await send(page, "ready")).toMatchObject({ type: "evenout", result: { n: 5, t: 0 } });
  await page
    .frameLocator("iframe[srcdoc]")
    .locator("body")
    .evaluate(() => parent.frames[0].postMessage({ type: "evenout", method: "set", args: [{ n: 9 }] }, "*"));
  expect(await send(page, "step", [2])).toMatchObject({ result: { n: 5, t: 2 } });
  expect((await send(page, "seek", ["soon"])).error).toContain("soon");
  expect((await send(page, "constructor")).error).toContain("not a method");
  await send(page, "seek", [400]);
  const heard = await page.evaluate(() => window.heard.filter(({ event }) => event && event !== "resize"));
  expect(heard[0]).toEqual({ type: "evenout", event: "listening" });
  expect(heard).toContainEqual(
    expect.objectContaining({ event: "statechange", state: expect.objectContaining({ t: 2 }) }),
  );
  expect(heard.at(-1)).toMatchObject({ event: "phasechange", state: { phase: "done" } });

  // In 600×400, the picture and the play button need no scrolling.
  await send(page, "set", [{ t: 0, mode: "all", speed: 1000, autoplay: true }]);
  const frame = page.frameLocator("iframe[src]");
  await expect(frame.locator(".summary")).toBeVisible();
  await expect(frame.getByRole("button", { name: "Play", exact: true })).toBeInViewport({ ratio: 1 });
  await expect(frame.locator(".picture")).toBeInViewport({ ratio: 1 });
  await drawn(frame);
});

test("frames that download at the same time all start", async ({ page, site }) => {
  // In a private window, the cache drops a large file under all but one of its readers.
  await site.open(`<iframe src="${folder}?n=4&t=0&show=stage" width="200"></iframe>`.repeat(3));
  for (const frame of await page.locator("iframe").all()) await running(frame.contentFrame());
});

for (const file of ["evenout.html", "index.html"]) {
  test(`${file} runs in a sandbox that allows only scripts`, async ({ page, site }) => {
    await site.open(
      `${listener}<iframe sandbox="allow-scripts" src="${folder}${file}?n=5&m=30&t=1" width="700" height="560"></iframe>`,
    );
    const frame = page.frameLocator("iframe");
    await drawn(frame);
    await press(frame, "Step");
    await expect.poll(() => send(page, "state")).toMatchObject({ result: { n: 5, t: 2 } });
  });
}

test("the Embed dialog's snippets give the state that is on screen", async ({ page, site }) => {
  await open(page, "loads=9,0,4,17,2&mode=shuffle&seed=11&c=2&follow=3&t=2");
  await call(page, "balance", 0, 3);
  const shown = await call(page, "step", 2);
  await press(page, "Share");
  await press(page, "Embed");
  const dialog = page.getByRole("dialog");
  await press(dialog, "Picture alone");
  await dialog.getByRole("checkbox", { name: "Timeline" }).check();
  await dialog.getByRole("combobox", { name: "Theme" }).selectOption("dark");
  const snippet = () => dialog.getByRole("textbox", { name: "Snippet", exact: true }).inputValue();
  const element = await snippet();
  await dialog.getByRole("combobox", { name: "Where will it go?" }).selectOption("frame");
  await site.open(listener + element + (await snippet()));

  expect(await ask(page.locator("even-out"))).toEqual(shown);
  expect((await send(page, "state")).result).toEqual(shown);
  for (const figure of [page.locator("even-out"), page.frameLocator("body > iframe")]) {
    await expect(figure.locator(".evenout")).toHaveAttribute("data-theme", "dark");
    await expect(figure.getByRole("slider")).toHaveAccessibleName("Timeline");
  }

  // Where a policy stops the script itself, the snippet's own words are left.
  await site.open(element, { "Content-Security-Policy": "script-src 'none'" });
  await expect(page.getByText("script-src")).toBeVisible();
});
