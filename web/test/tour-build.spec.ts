import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { compileTour } from "../../tools/build/tour.ts";
import { mathOf } from "../../tools/build/tour-math.ts";

/** Writes the only chapter of a folder, and returns its path. */
function chapterFile(content) {
  const folder = test.info().outputPath();
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "1-a.md"), content);
  return join(folder, "1-a.md");
}

const mistakes = {
  "a bad setting": ["@scene n=1\nWords", 3],
  "an unknown fact": ["@scene\nWords\nand {phy}", 5],
  "an unknown action": ["@scene\n@button Go | jump", 4],
  "bad TeX": ["@scene\nWords\n\nand\n$\\frac{1}$", 7],
};

for (const [name, [lines, line]] of Object.entries(mistakes)) {
  test(`${name} fails the build with its file and line`, () => {
    const file = chapterFile(`# Chapter\n## Page\n${lines}\n`);
    expect(() => compileTour(test.info().outputPath())).toThrow(`${file}:${line}: `);
  });
}

test("the manual's example is a chapter", () => {
  chapterFile(readFileSync("docs/tour.md", "utf8").split("```")[1]);
  const [{ pages }] = compileTour(test.info().outputPath());
  expect(pages[0].blocks.map((block) => block.kind)).toEqual(["text", "guess", "button", "answer", "note"]);
});

test("a formula keeps its shape and its signs", () => {
  const outline = (node) => (typeof node === "string" ? node : `${node.tag}(${node.children.map(outline).join(" ")})`);
  const formula = mathOf("\\frac{a}{2} < b", true);
  expect(outline(formula)).toBe("math(mrow(mfrac(mi(a) mn(2)) mo(<) mi(b)))");
  expect(formula.attributes).toEqual({ display: "block" });
});
