import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { barsOf, loadsOf } from "../bars.ts";
import { pixelsOf } from "../helpers.ts";
import { needsDebian } from "./tools.ts";

needsDebian("texlive-latex-base", "texlive-latex-recommended", "texlive-pictures", "poppler-utils");

function inFolder(program, ...args) {
  return execFileSync(program, args, { cwd: test.info().outputPath(), encoding: "utf8" });
}

function draw(flags) {
  mkdirSync(test.info().outputPath(), { recursive: true });
  execFileSync("go", ["run", "./cmd/evenout", "draw", ...flags.split(" "), "--out", test.info().outputPath("a.tex")]);
}

/** Returns the text of the PDF, which must have one page. */
function compile(name) {
  expect(inFolder("pdflatex", "-halt-on-error", "-interaction=nonstopmode", name)).toContain("(1 page");
  expect(readFileSync(test.info().outputPath(`${name}.log`), "latin1")).not.toMatch(/Missing character|Overfull/);
  return inFolder("pdftotext", `${name}.pdf`, "-");
}

test("TikZ compiles by itself and inside a document, and shows the loads", () => {
  draw("--loads 9,2,7,4 --width 400 --height 300 --footer");
  expect(compile("a")).toContain("discrepancy 7");
  inFolder("pdftoppm", "-png", "-r", "192", "-singlefile", "a.pdf", "a");
  expect(loadsOf(barsOf(pixelsOf(readFileSync(test.info().outputPath("a.png")))), 9)).toEqual([9, 2, 7, 4]);
  const handout = String.raw`\documentclass{article}\usepackage{tikz}\begin{document}
    Above\par\input{a}\par\resizebox{5cm}{!}{\input{a}}\par Below\end{document}`;
  writeFileSync(test.info().outputPath("handout.tex"), handout);
  expect(compile("handout")).toMatch(/Above.*discrepancy 7.*Below/s);
});

test("a drawing of the size of a slide fits a frame under its title", () => {
  draw("--mode all --steps 3 --footer --width 960 --height 540");
  const talk = String.raw`\documentclass[aspectratio=169]{beamer}\usepackage{tikz}\begin{document}
    \begin{frame}{Title}\input{a}\end{frame}\end{document}`;
  writeFileSync(test.info().outputPath("talk.tex"), talk);
  expect(compile("talk")).toMatch(/Title.*shuffle/s);
});

test("a lesson's slides compile and fit their frames, and its text stays text", () => {
  test.slow();
  const slides = (lesson) => {
    execFileSync("go", ["run", "./cmd/evenout", "lesson", lesson, "--out", test.info().outputPath("slides.tex")]);
    inFolder("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "slides");
    expect(readFileSync(test.info().outputPath("slides.log"), "latin1")).not.toMatch(/Missing character|Overfull/);
    return inFolder("pdftotext", "slides.pdf", "-").split("\f").slice(0, -1);
  };
  const pages = slides("internal/stage/beamer/testdata/lesson.md");
  expect(pages).toHaveLength(6);
  expect(pages[0]).toContain("100% of #1 & \\input{x}");
  expect(pages[1]).toMatch(/All 80 tokens.*\$5 or \$6.*goal: 9 to 11/s);
  expect(pages[2]).toMatch(/\\end\{frame\}.*\\input\{secret\}.*<b>bold<\/b>/s);
  expect(pages.join(" ").match(/Loads/g), "a long page loses nothing").toHaveLength(45);
  expect(slides("assets/text/en/intro.md").join()).toMatch(/Question 2 of 2.*The whole proof/s);
  expect(slides("internal/stage/beamer/testdata/kinds.md").join()).toMatch(/uses skip.*9 of 9.*30 trials.*innermost/s);
});

test("the sheets of a class compile, with their figures and then their solutions", () => {
  test.slow();
  const out = test.info().outputPath("sheets.tex");
  const flags = "questions --practice all --questions 18 --students-file - --out".split(" ");
  execFileSync("go", ["run", "./cmd/evenout", ...flags, out], { input: "ID\nzoë_1\n100%&\\x\n" });
  inFolder("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "sheets");
  expect(readFileSync(test.info().outputPath("sheets.log"), "latin1")).not.toMatch(/Missing character|Overfull/);
  const [sheets, ...solutions] = inFolder("pdftotext", "sheets.pdf", "-").split("Solutions");
  expect(sheets.match(/Answer:/g)).toHaveLength(36);
  expect(sheets.match(/goal:/g), "a figure for each, and two for a mode").toHaveLength(40);
  expect(solutions).toHaveLength(2);
  expect(solutions[1]).toMatch(/100%&\\x.*picks will do/s);
  expect(solutions.join()).not.toContain("?");
});

for (const flags of [
  "--mode all --follow 3 --steps 4 --before-after --theme dark",
  "--n 200 --m 40000 --start random --mode all --strip 0,100,900 --width 1600 --height 900",
  "--n 100000 --m 1e12 --start one --steps 500000 --chart potential --footer --grey",
]) {
  test(`pdflatex compiles ${flags}`, () => {
    test.slow();
    draw(flags);
    expect(compile("a")).not.toContain("?");
  });
}
