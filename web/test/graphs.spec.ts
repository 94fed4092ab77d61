import { call, expect, open, palette, picture, press, reaches, state, test, violations } from "./helpers.ts";

test("the menu and the slider keep n to what the graph allows", async ({ page }) => {
  await open(page);
  await press(page, "Setup");
  await page.locator("select[name=graph]").selectOption("hypercube");
  await reaches(page, { n: 8, m: 80, graph: { name: "hypercube", edges: 12, lambda2: 2 } });
  const slider = page.locator(".slider-n input[type=range]");
  await expect(slider).toHaveAttribute("max", "15");
  await slider.press("ArrowRight");
  await reaches(page, { n: 16 });

  const field = page.locator("input[name=n]");
  await field.fill("20");
  await field.press("Enter");
  await expect(page.locator(".sliders .feedback")).toContainText("16 and 32");
  await page.locator("select[name=graph]").selectOption("ring");
  await expect(field).toHaveValue("16");
  await expect(page.locator(".sliders .feedback")).toBeEmpty();

  await call(page, "step");
  const lit = palette.light.pair.match(/\w\w/g).map((hex) => Number.parseInt(hex, 16));
  await expect.poll(async () => (await picture(page)).data.includes(Buffer.from(lit))).toBe(true);
});

test("a typed graph is refused with an offer, and a file of edges is never loads", async ({ page }) => {
  await open(page);
  await press(page, "Setup");
  await page.locator(".own-graph summary").click();
  await page.locator("textarea[name=edges]").fill("graph { a -- b -- c -- a; x -- y }");
  await press(page, "Use this graph");
  await expect(page.getByText("The graph is not connected")).toBeVisible({ timeout: 60_000 });
  expect((await state(page)).n).toBe(12);
  expect(await violations(page)).toEqual([]);
  await press(page, "Keep the largest part, with 3 nodes");
  await expect(page).toHaveURL(/edges=0-1,0-2,1-2;names:a,b,c/, { timeout: 30_000 });

  const buffer = Buffer.from("Source,Target,weight\na,b,3\nb,c,6\nc,d,5");
  await page.locator("input[type=file]").setInputFiles({ name: "mine.csv", mimeType: "text/csv", buffer });
  await expect(page.getByText("Read as an edge list: 4 nodes and 3 edges. Weights were dropped.")).toBeVisible({
    timeout: 30_000,
  });
  await expect(page.locator("textarea[name=edges]")).toHaveValue("a-b, b-c, c-d");

  await page.locator("textarea[name=edges]").fill("x-y");
  await page.locator("textarea[name=loads]").fill("4, 5");
  await call(page, "set", { lang: "de" });
  await expect(page.locator("html")).toHaveAttribute("lang", "de");
  await expect(page.locator("textarea[name=edges]")).toHaveValue("x-y");
  await expect(page.locator("textarea[name=loads]")).toHaveValue("4, 5");
  await press(page, "Tabelle");
  await expect(page.getByRole("rowheader", { name: "3 (d)" })).toBeVisible();
});

test("a link may hold the text of a graph, and a script gets a large graph's λ₂", async ({ page }) => {
  const opened = await open(page, `t=3&edges=${encodeURIComponent("*Vertices 3\n*Edges\n1 2\n2 3")}`);
  expect(opened).toMatchObject({ n: 3, t: 3, problems: [], graph: { edges: 2, lambda2: 1 } });
  const ring = Array.from({ length: 400 }, (_, node) => `${node} ${(node + 1) % 400}`).join("\n");
  const { graph } = await call(page, "set", { edges: ring });
  expect(graph.lambda2).toBeCloseTo(2 - 2 * Math.cos((2 * Math.PI) / 400), 8);
});

test("on a phone, what is typed in a panel takes effect in sight, and a refusal leaves no trace", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const pod = "0-2,1-2;names:Grin,Beak,Zap;at:0_0,9999_0,5000_5000";
  await open(page, `t=0&edges=${pod}`);
  await press(page, "Setup");
  await page.locator("textarea[name=loads]").fill("Beak: 620");
  await press(page, "Use these");
  await reaches(page, { loads: [0, 620, 0] });
  await expect(page.locator(".surface")).toBeInViewport({ ratio: 0.9 });

  await page.locator("textarea[name=edges]").fill("Zap-Beak, Grin-Zap, Grin-Beak");
  await press(page, "Use this graph");
  await expect(page).toHaveURL(/edges=0-1,0-2,1-2;names:Grin,Beak,Zap;at:0_0,9999_0,5000_5000/, { timeout: 60_000 });
  await reaches(page, { loads: [0, 620, 0] });

  const menu = page.locator("select[name=graph]");
  await menu.selectOption("torus");
  await expect(page.locator(".panel .feedback").filter({ hasText: "torus" })).toBeVisible();
  await expect(menu).toHaveValue("");
  const refusal = await page.evaluate(() => evenout.set({ edges: "0-1,".repeat(2_000_001) }).catch(String));
  expect(refusal).toContain("too many edges");

  await press(page, "Follow");
  await page.getByLabel("Node u").fill("1");
  await page.keyboard.press("Enter");
  await page.keyboard.type("2");
  await page.keyboard.press("Enter");
  await reaches(page, { t: 1, loads: [0, 310, 310] });
});
