/** What docs/embedding.md and the Embed dialog tell an author, for the tests that follow it. */
import { readFileSync } from "node:fs";
import { press, running } from "./helpers.ts";

export const manual = readFileSync("docs/embedding.md", "utf8");

export function documentedPolicy(origin) {
  return /^Content-Security-Policy: (.*)$/m.exec(manual)[1].replaceAll("https://example.edu", origin);
}

/** The figure of every recipe. */
export const example = { n: 8, mode: "skip", t: 3, playing: false, problems: [] };

/** Reads each place's title, steps and snippet from the dialog of the playground at `address`. */
export async function recipesOfDialog(page, address) {
  await page.goto(`${address}?n=8&mode=skip&t=3`);
  await running(page);
  await press(page, "Share");
  await press(page, "Embed");
  const question = page.getByRole("combobox", { name: "Where will it go?" });
  const textOf = (node) => (node.localName === "code" ? `\`${node.textContent}\`` : node.textContent);
  const recipes = {};
  for (const [place, title] of await question.evaluate((menu) => [...menu.options].map((o) => [o.value, o.text]))) {
    await question.selectOption(place);
    const steps = await page
      .locator(".embed-steps li")
      .evaluateAll((items) =>
        items.map((li) => [...li.childNodes].map(({ localName, textContent }) => ({ localName, textContent }))),
      );
    const snippet = await page.getByRole("textbox", { name: "Snippet", exact: true }).inputValue();
    recipes[place] = { title, snippet, steps: steps.map((nodes) => nodes.map(textOf).join("")) };
  }
  return recipes;
}
