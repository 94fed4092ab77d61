import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { compileTour } from "../../tools/build/tour.ts";
import { markupOf } from "../../tools/build/tour-markdown.ts";

/** Compiles a folder with one chapter. */
function compile(script, prose) {
  const folder = test.info().outputPath();
  mkdirSync(join(folder, "en"), { recursive: true });
  writeFileSync(join(folder, "1-a.tour"), script);
  writeFileSync(join(folder, "en/1-a.md"), prose);
  return compileTour(folder, join(folder, "en"));
}

function outline(node) {
  if (Array.isArray(node)) return node.map(outline).join("");
  if (typeof node === "string") return node;
  return node.fact ? `{${node.fact}}` : `${node.tag}(${outline(node.children)})`;
}

test("a mistake fails the build with its file and line, whether Go or the Markdown finds it", () => {
  const prose = "# Chapter\n## Page {#a}\nWords\n";
  expect(() => compile("page a\nscene n=1", prose)).toThrow(`${test.info().outputPath("1-a.tour")}:2: `);
  expect(() => compile("page a\nscene", `${prose}\n@conclusion\n- and\n  $\\frac{1}$`)).toThrow(
    `${test.info().outputPath("en/1-a.md")}:7: `,
  );
});

test("the manual's example is a chapter", () => {
  const [, script, , prose] = readFileSync("docs/tour.md", "utf8").split("```");
  const kinds = compile(script, prose)[0].pages[0].blocks.map((block) => block.kind);
  expect(kinds).toEqual(["text", "guess", "option", "option", "action", "answer", "conclusion"]);
});

test("prose is Markdown with facts and formulas, and never HTML", () => {
  const markup = markupOf(
    "- *a* **{n}** [b](https://example.org)\n- <b> \\$5 \\{n}\n\n$$\\frac{a}{\\fact{m}} < b$$",
    "block",
  );
  expect(outline(markup)).toBe(
    "ul(li(em(a) strong({n}) a(b))li(<b> $5 {n}))math(mrow(mfrac(mi(a)mtext({m}))mo(<)mi(b)))",
  );
  expect(outline(markupOf("1. Yes", "inline"))).toBe("1. Yes");
});

test("a formula keeps its punctuation on its line", () => {
  expect(outline(markupOf("$a$, $b$ or $c$.", "inline"))).toBe("span(math(mi(a)),) math(mi(b)) or span(math(mi(c)).)");
});

test("TeX keeps its lines, boxes, colours and alignment", () => {
  for (const [tex, trace] of [
    ["\\overline{x}", "tml-overline"],
    ["\\boxed{x}", "border:1px solid"],
    ["\\color{red} x", "color:#ff0000"],
    ["\\color{band} x", "color:var(--band)"],
    ["\\begin{aligned} a &= b \\\\\n &= c \\end{aligned}", "tml-right"],
  ]) {
    expect(JSON.stringify(markupOf(`$$${tex}$$`, "block"))).toContain(trace);
  }
});

test("what cannot be shown as written is refused with its line", () => {
  const refused = ["$\\cancel{x}$", "$\\color{nocolour} x$", "$\\ref{a}$", "$x", "a $$x$$ b", "$$x", "![a](a.png)"];
  for (const markdown of refused) {
    expect(() => markupOf(`One\ntwo\n${markdown}`, "block"), markdown).toThrow(expect.objectContaining({ line: 2 }));
  }
});
