/** The prose of the tour is that of a lesson, but compiled beforehand, and a mistake in it stops the build. */
import { english, textLookup } from "../../web/base/language.ts";
import type { Markup } from "../../web/base/markup-tree.ts";
import { compileMarkdown, type ProseRules } from "../../web/lesson/markdown.ts";
import { readEntries } from "../language/folder.ts";
import { read } from "./tools.ts";

export class LineError extends Error {
  /** Counts from 0, at the start of the Markdown. */
  readonly line: number;

  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}

const entries = Object.fromEntries([...readEntries("assets/text/en").entries].map(([key, { text }]) => [key, text]));

export const mathLooks = {
  styled: [...new Set(read("web/tour/math.css").match(/(?<=\.)[a-z][\w-]+/g))],
  colors: Object.keys(JSON.parse(read("assets/palette.json")).light),
};

const rules: ProseRules = {
  t: textLookup(entries, english),
  ...mathLooks,
  onMistake(line, message) {
    throw new LineError(line, message);
  },
};

/** Throws a LineError. */
export function markupOf(markdown: string, level: "block" | "inline"): Markup[] {
  return compileMarkdown(markdown, level, rules);
}
