/** Markdown with TeX and {facts} as a tree, so that the page needs neither a parser nor innerHTML. */
import { tex } from "@mdit/plugin-tex";
import markdownIt, { type StateInline, type Token } from "markdown-it";
import { messageOf } from "../../web/base/dom.ts";
import type { Markup, MarkupElement } from "../../web/tour/content.ts";
import { mathOf } from "./tour-math.ts";

export class LineError extends Error {
  /** Counts from 0, at the start of the Markdown. */
  readonly line: number;

  constructor(line: number, cause: unknown) {
    super(messageOf(cause));
    this.line = line;
  }
}

// The tree is made from the tokens, so the plugin's renderer is never called.
const parser = markdownIt().use(tex, { render: String });
// An escaped dollar sign stays a token of its own, and can be told from a formula that lacks its end.
parser.core.ruler.disable("text_join");
parser.inline.ruler.push("fact", (state: StateInline, silent: boolean): boolean => {
  const [whole, name = ""] = /^\{([\w.]+)\}/.exec(state.src.slice(state.pos, state.posMax)) ?? [];
  if (!whole) return false;
  if (!silent) state.push("fact", "", 0).content = name;
  state.pos += whole.length;
  return true;
});

/** Inline Markdown has no paragraphs or lists, so “1. Yes” stays a label. Throws a LineError. */
export function markupOf(markdown: string, level: "block" | "inline"): Markup[] {
  const root: MarkupElement = { tag: "", attributes: {}, children: [] };
  const open = [root];
  const lines = markdown.split("\n");
  let line = 0;
  const add = (token: Token): void => {
    line = token.map?.[0] ?? line;
    if (token.type === "inline") {
      token.children?.forEach(add);
    } else if (token.hidden) {
      // These are the paragraphs of a tight list.
    } else if (token.nesting < 0) {
      open.pop();
    } else if (token.nesting > 0) {
      const element = { tag: token.tag, attributes: attributesOf(token), children: [] };
      open.at(-1)?.children.push(element);
      open.push(element);
    } else {
      if (token.type === "math_block" && !lines[(token.map?.[1] ?? 0) - 1]?.trimEnd().endsWith("$$")) {
        throw new Error("a displayed formula needs “$$” at the end of its last line");
      }
      append(open.at(-1)?.children ?? [], leafOf(token));
      line += token.type.endsWith("break") ? 1 : token.content.split("\n").length - 1;
    }
  };
  try {
    (level === "block" ? parser.parse(markdown, {}) : parser.parseInline(markdown, {})).forEach(add);
  } catch (error) {
    throw new LineError(line, error);
  }
  return root.children;
}

/** Browsers break a line after any formula, which would leave its full stop alone on the next. */
function append(siblings: Markup[], leaf: Markup): void {
  const before = siblings.at(-1);
  const afterFormula = typeof before === "object" && "tag" in before && before.tag === "math";
  const [, marks, rest] = (typeof leaf === "string" && /^(\u00a0?[.,:;!?)。，：；！？）]+)(.*)$/s.exec(leaf)) || [];
  if (afterFormula && marks) {
    siblings.splice(-1, 1, { tag: "span", attributes: { class: "tour-unbroken" }, children: [before, marks] });
    if (rest) siblings.push(rest);
  } else {
    siblings.push(leaf);
  }
}

function attributesOf({ tag, attrs }: Token): Record<string, string> {
  // A link must not take the place of the page that a figure is embedded in.
  return { ...Object.fromEntries(attrs ?? []), ...(tag === "a" ? { target: "_blank", rel: "noopener" } : {}) };
}

function leafOf({ type, tag, content }: Token): Markup {
  switch (type) {
    case "text":
      if (content.includes("$")) throw new Error(strayDollar);
      // This keeps “ĥ = 25” on one line.
      return content.replace(/ ([=<>≤≥≈]) /g, "\u00a0$1\u00a0");
    case "text_special":
      return content;
    case "softbreak":
      return " ";
    case "fact":
      return { fact: content };
    case "math_inline":
    case "math_block":
      return mathOf(content, type === "math_block");
    case "code_inline":
    case "hardbreak":
    case "hr":
      return { tag, attributes: {}, children: [content] };
    case "fence":
    case "code_block":
      return { tag: "pre", attributes: {}, children: [content] };
    default:
      throw new Error(`a chapter cannot show Markdown's “${type}”`);
  }
}

const strayDollar =
  "a “$” opens or closes no formula. Write $x$ without spaces inside the signs, $$x$$ on lines of its own, and \\$ for a dollar sign";
