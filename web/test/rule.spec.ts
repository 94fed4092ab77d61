import { call, expect, open, press, reaches, running, state, test, violations } from "./helpers.ts";

test("a student changes the rule, loses no text, and races it against the paper's", async ({ page }) => {
  await open(page, "t=0&still=1");
  await press(page, "Rule");
  const editor = page.getByRole("textbox", { name: "The rule, in Python" });
  const tried = page.locator(".rule-tried");
  await expect(tried).toHaveText("9 and 4 become 7 and 6");

  await editor.fill("def meet(u, v):");
  for (const line of ["if u > v:", "return u - 1, v + 1", "return u, v"]) {
    await page.keyboard.press("Enter");
    await page.keyboard.insertText(line);
  }
  const good = "def meet(u, v):\n    if u > v:\n        return u - 1, v + 1\n    return u, v";
  await expect(editor).toHaveValue(good);
  await reaches(page, { rule: { name: null, text: good } });
  await expect(tried).toHaveText("9 and 4 become 8 and 5");

  await page.keyboard.insertText(" / 2");
  await expect(tried).toContainText("line 4, column 17");
  await expect(page.locator(".rule-lines mark")).toHaveText("/");
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Tab");
  await expect(page.getByRole("button", { name: "Go to the mistake" })).toBeFocused();
  expect((await state(page)).rule.text).toBe(good);

  await page.reload();
  await running(page);
  await press(page, "Rule");
  await expect(editor).toHaveValue(`${good} / 2`);
  await page.getByLabel("Begin with").selectOption("rumour");
  await reaches(page, { n: 24, rule: { name: "rumour" } });
  await expect(editor).toHaveValue(/max\(u, v\)/);
  await press(page, "Undo");
  await expect(editor).toHaveValue(`${good} / 2`);

  await press(page, "Back to the running rule");
  await expect(editor).toHaveValue(good);
  await call(page, "set", { n: 4, m: 8, until: "discrepancy:0" });
  await press(page, "Race it against the paper's");
  await expect(page.locator(".lab-status")).toHaveAttribute("data-state", "finished", { timeout: 60_000 });
  await expect(page.locator(".lab-results h2")).toContainText("The paper's rule is faster, by");
  await expect(page.locator("details .lab-command")).toHaveValue(/--until discrepancy:0 .*--rule 'def meet/);
});
