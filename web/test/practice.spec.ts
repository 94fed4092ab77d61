import { pathToFileURL } from "node:url";
import { call, dist, expect, open, press, state, test, violations } from "./helpers.ts";

const keys = async (page, sequence) => {
  for (const key of sequence.split(" ")) await page.keyboard.press(key);
};

/** Presses Tab until the control has the focus, and then the keys. */
async function reach(page, control, sequence = "Enter") {
  for (let tabs = 0; !(await control.evaluate((element) => element.matches(":focus"))); tabs++) {
    expect(tabs, "Tab reaches the control").toBeLessThan(40);
    await page.keyboard.press("Tab");
  }
  await keys(page, sequence);
}

const named = (page, name, role = "button") => page.getByRole(role, { name });
const token = (page, id) => page.locator(`.board-token[data-token="${id}"]`);

/** For the questions of seed 1: how each is answered by keyboard, and what is then said. */
const questions = [
  ["Share the load", (page) => reach(page, token(page, 27), "Enter Enter Enter Enter"), "odd token on v"],
  [
    "Make the step",
    // Token 8 goes first, and is lifted to the top at the end.
    async (page) => {
      await reach(page, token(page, 8), "Enter ArrowDown ArrowDown ArrowDown ArrowDown ArrowDown Enter");
      await keys(page, "ArrowUp ArrowUp Enter ArrowUp ArrowUp Enter ArrowRight ArrowDown ArrowDown ArrowDown");
      await keys(page, "Shift+ArrowUp Shift+ArrowUp Shift+ArrowUp");
    },
    "Right!",
  ],
  ["Name the mode", (page) => reach(page, named(page, "Shuffle", "checkbox"), "Space"), "Right!"],
  ["Follow a token", (page) => reach(page, named(page, "ĥ = 4", "radio"), "ArrowDown ".repeat(5).trim()), "from 1"],
  ["Find the chance", (page) => reach(page, named(page, "Numerator", "textbox"), "8 Tab 1 0"), "Right!"],
  ["The fall of Φ", (page) => reach(page, named(page, "Φ falls by", "textbox"), "8 1"), "only half of it"],
  ["The best pair", (page) => reach(page, named(page, "Node 1"), "Enter Tab Tab Tab Enter"), "Right!"],
  ["Which goals hold?", (page) => reach(page, named(page, "T2", "checkbox"), "Space Tab Space"), "Right!"],
  [
    "The fewest picks",
    async (page) => {
      for (const name of ["Node 0", "Node 1", "Undo", ...[3, 1, 3, 0, 4, 2].map((node) => `Node ${node}`)]) {
        await reach(page, named(page, name));
      }
      await expect(page.getByText("T3 after 3 picks")).toBeVisible();
    },
    "Right!",
  ],
];

test("all nine kinds are answered by keyboard, and nothing tells the answer before", async ({ page }) => {
  const own = await open(page, "n=7&m=70&t=3&practice=all&questions=9&still=1");
  for (const [index, [title, answer, said]] of questions.entries()) {
    await expect(named(page, title, "heading")).toBeFocused();
    // The stage has the reader's own run, out of sight, so it knows nothing of the question.
    await expect.poll(async () => (await state(page)).loads).toEqual(own.loads);
    const { question, number } = (await state(page)).practice;
    expect([number, "answer" in question]).toEqual([index + 1, false]);
    await expect(page.locator(".picture")).toBeHidden();
    expect(await page.locator(".main").ariaSnapshot()).not.toMatch(/Right answer|Together|Potential|Phase|Step \d/);
    expect(page.url()).not.toMatch(/loads|picks/);
    await expect(page.locator(".practice-reminder p").first()).toBeVisible();
    await answer(page);
    expect(await violations(page), title).toEqual([]);
    await reach(page, named(page, /^(Check|Hand in)$/));
    await expect(page.locator(".practice-verdict")).toContainText(said);
    if (index === 1) {
      await expect.poll(async () => (await state(page)).tokens.skip?.[2]).toEqual([13, 2, 4, 6, 8]);
      await expect(page.locator(".picture")).toBeVisible();
    }
    if (index < 2) expect(await violations(page), title).toEqual([]);
    await reach(page, named(page, /^(Next question|See my score)$/));
  }
  await expect(named(page, "You got 6 of 9 right", "heading")).toBeFocused();
  expect(await violations(page)).toEqual([]);
  await expect(call(page, "answer", 1)).rejects.toThrow("All 9 questions are answered");
  await reach(page, named(page, "Leave practice"));
  await expect.poll(() => state(page)).toMatchObject({ practice: null, t: 3, loads: own.loads });

  // A script's calls take effect in order, and bad ones change nothing.
  const last = await page.evaluate(() => {
    window.evenout.set({ practice: ["loads", "move"], questions: 3 });
    window.evenout.answer([11, 10]);
    window.evenout.answer("nonsense").catch(() => {});
    return window.evenout.state();
  });
  expect(last.practice).toMatchObject({ number: 2, of: 3, right: 1, question: { kind: "move" } });
  await expect(call(page, "set", { answers: "W1s" })).rejects.toThrow("cut short");
  expect((await state(page)).practice).toEqual(last.practice);
});

test("on a phone, the single file asks for an ID, takes taps and drags, and keeps her place", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  await page.goto(`${pathToFileURL(`${dist}/evenout.html`)}?v=1&practice=move&questions=2&seed=5&student=`);
  await page.getByLabel("Student ID").fill("S 17");
  await press(page, "Start");
  await expect(page.getByText("Question 1 of 2 · S 17")).toBeVisible();
  const { question } = (await page.evaluate(() => window.evenout.set({}))).practice;
  const [giver, taker] = [question.u, question.v].sort((a, b) => question.loads[b] - question.loads[a]);
  const top = question.loads.slice(0, giver + 1).reduce((sum, load) => sum + load) - 1;
  const pile = page.locator(".board-pile").nth(taker).locator(".board-stack");
  await token(page, top).click();
  await token(page, top - 1).dragTo(pile, { targetPosition: { x: 20, y: (await pile.boundingBox()).height - 5 } });
  await page.reload();
  await expect(pile.locator(".board-token").first()).toHaveText(String(top - 1));
  await expect(pile.locator(".board-token").last()).toHaveText(String(top));
  await expect(named(page, "Check")).toBeInViewport();
  await press(page, "Check");
  await expect(page.getByText("Not quite")).toBeVisible();
  await expect(page).toHaveURL(/answers=/);
  await press(page, "Another like this");
  await press(page, "Check");
  await expect(page.getByText("Not quite")).toBeVisible();

  await page.setViewportSize({ width: 844, height: 390 });
  await page.reload();
  await expect(page.getByText("Another try at question 1")).toBeVisible();
  await expect(page.getByText("Not quite")).toBeVisible();
  for (const part of [page.locator(".board"), named(page, "Next question")]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await page.setViewportSize({ width: 390, height: 760 });
  await press(page, "Next question");
  await expect(page.getByText("Question 2 of 2")).toBeVisible();
  await press(page, "Check");
  await expect(page.getByText("Not quite")).toBeVisible();
  await call(page, "set", { lang: "de" });
  await expect(page.locator(".practice-verdict")).toBeVisible();
  await call(page, "set", { lang: "en" });
  await press(page, "See my score");
  const link = await page.getByLabel("The link to hand in").inputValue();
  expect(link).toMatch(/\?v=1&practice=move&questions=2&seed=5&student=S%2017&answers=[\w.-]+$/);
  await press(page, "Leave practice");
  await expect(page.locator(".practice")).toBeHidden();
  await page.goBack();
  await expect(page.getByText("You got 0 of 2 right")).toBeVisible();
});
