import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "@playwright/test";
import { reviewLanguages } from "../../tools/language/review.ts";
import { textLookup } from "../base/language.ts";

const files = {
  "scripts/1-a.tour": "page a\nscene",
  "text/en/language.properties": "language.locale = en",
  "text/en/cli.properties": "cli.usage = Usage",
  "text/en/a.properties": "a.gives = {node} gives {count}\na.gives.one = {node} gives one\na.stay = Stay\na.go = Go",
  "text/en/tour/1-a.md": "# A\n## A {#a}\nAll {m}, so $x = 0.5$.",
  "text/fr/glossary.md": "",
  "text/fr/language.properties": "language.locale = fr",
  "text/fr/a.properties": "a.gives = {count} de {node}\na.gives.single = un de {node}\na.stay = Reste\na.go = Va",
  "text/fr/tour/1-a.md": "# A\n## A {#a}\n$x=0{,}5$ pour {m}.",
};

function review(changes) {
  const root = test.info().outputPath();
  for (const [name, content] of Object.entries({ ...files, ...changes })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return reviewLanguages(["fr"], join(root, "text"), join(root, "scripts"))[0];
}

test("the check finds what is missing, stale and mismatched, and the build leaves that to English", () => {
  const stamps = [...review({}).stamps].map((stamp) => stamp.join(" ")).join("\n");
  expect(review({ "text/fr/made-from.txt": stamps }).problems).toEqual([]);
  const { problems, entries, chapters } = review({
    "text/en/a.properties": files["text/en/a.properties"].replace("Stay", "Wait"),
    "text/fr/a.properties": "a.gives = {count} de {noeud}\na.gives.one = un de {node}\na.gives.few = x\na.stay = Reste",
    "text/fr/tour/1-a.md": "# A\n## A {#a}\n$y = 0.5$ pour {m}.",
  });
  const expected = [
    ":1: a.gives: mismatched: it lacks {node}",
    // In French, this form is also for 0.
    ":2: a.gives.one: mismatched: it lacks {count}",
    ":3: a.gives.few: mismatched",
    ":4: a.stay: stale",
    "missing: a.go = Go",
    "1-a.md:2: it lacks $x=0.5$",
    "1-a.md:2: the English has no $y=0.5$",
  ];
  expect(problems).toEqual(expected.map((part) => expect.stringContaining(part)));
  expect([Object.keys(entries), chapters]).toEqual([["language.locale"], [null]]);
});

test("English stands in for a stale entry with its plurals, and for a stale chapter", () => {
  const unstamped = review({});
  expect([Object.keys(unstamped.entries).length, unstamped.chapters[0].title]).toEqual([5, "A"]);
  const { entries, chapters } = review({
    "text/fr/made-from.txt": [...unstamped.stamps].map((stamp) => stamp.join(" ")).join("\n"),
    "text/en/a.properties": files["text/en/a.properties"].replace("gives one", "takes one"),
    "text/en/tour/1-a.md": files["text/en/tour/1-a.md"].replace("All", "None of"),
  });
  expect([Object.keys(entries), chapters]).toEqual([["a.stay", "a.go", "language.locale"], [null]]);
});

test("a chapter that no longer fits its script is called stale as well", () => {
  const stamps = [...review({}).stamps].map((stamp) => stamp.join(" ")).join("\n");
  const { problems } = review({
    "text/fr/made-from.txt": stamps,
    "scripts/1-a.tour": "page a\nscene\npage b\nscene",
    "text/en/tour/1-a.md": "# A\n## A {#a}\nAnew {m}, so $x = 0.5$.\n## B {#b}\nMore.",
  });
  expect(problems).toContainEqual(expect.stringContaining("tour/1-a.md#a: stale"));
});

test("the shell takes the language's own plurals and numbers, and English for a missing entry", () => {
  const entries = { a: "{count} jetons", "a.one": "{count} jeton" };
  const t = textLookup({ a: "{count} tokens", b: "{count} nodes" }, { locale: "fr", entries });
  const written = [t("a", { count: 0 }), t("a", { count: 1234.5 }), t("b", { count: 2 })];
  expect(written).toEqual(["0 jeton", "1\u202f234,5 jetons", "2 nodes"]);
});

test("the introduction is translated whole, with the settings and facts of each page", () => {
  const english = { "text/en/intro.md": "# A\n## B\n?n=8\nAll {m}." };
  const french = "# A\n## C\n?n=8\nTous les {m}.";
  expect(review(english).problems.join()).toContain("missing: intro.md");
  const mismatched = review({ ...english, "text/fr/intro.md": french.replace("n=8", "n=9") });
  expect([mismatched.intro, mismatched.problems.join()]).toEqual([
    undefined,
    expect.stringContaining(":2: it lacks ?n=8"),
  ]);
  const { intro, stamps } = review({ ...english, "text/fr/intro.md": french });
  expect([intro, stamps.has("intro.md#1")]).toEqual([french, true]);
});
