/** Markdown with TeX and {facts} as a tree, for the tour at build time and for a lesson as it opens. */
import { tex } from "@mdit/plugin-tex";
import markdownIt, { type StateInline, type Token } from "markdown-it";
import { messageOf } from "../base/dom.ts";
import type { Markup, MarkupElement } from "../base/markup-tree.ts";
import { factOf, type MathRules, mathOf } from "./math.ts";

export interface ProseRules extends MathRules {
  /** What relative addresses start from. Without it there are no images. */
  base?: string;
  /** The line counts from 0. Unless this throws, the mistake is shown as the text that it is. */
  onMistake(line: number, message: string): void;
}

// The tree is made from the tokens, so the plugin's renderer is never called.
const parser = markdownIt().use(tex, { render: String });
// An escaped dollar sign stays a token of its own, and can be told from a formula that lacks its end.
parser.core.ruler.disable("text_join");
// Every address comes to `addressOf`, which says what is wrong with it.
parser.validateLink = (): boolean => true;
parser.inline.ruler.push("fact", (state: StateInline, silent: boolean): boolean => {
  const [whole, name = ""] = /^\{([\w.]+)\}/.exec(state.src.slice(state.pos, state.posMax)) ?? [];
  if (!whole) return false;
  if (!silent) state.push("fact", "", 0).content = name;
  state.pos += whole.length;
  return true;
});

/** Inline Markdown has no paragraphs or lists, so “1. Yes” stays a label. */
export function compileMarkdown(markdown: string, level: "block" | "inline", rules: ProseRules): Markup[] {
  const root: MarkupElement = { tag: "", attributes: {}, children: [] };
  const open = [root];
  const lines = markdown.split("\n");
  let line = 0;
  const attempt = <T>(make: () => T, fallback: T): T => {
    try {
      return make();
    } catch (error) {
      rules.onMistake(line, messageOf(error));
      return fallback;
    }
  };
  const add = (token: Token): void => {
    line = token.map?.[0] ?? line;
    if (token.type === "inline") {
      token.children?.forEach(add);
    } else if (token.hidden) {
      // These are the paragraphs of a tight list.
    } else if (token.nesting < 0) {
      open.pop();
    } else if (token.nesting > 0) {
      const element = { ...attempt(() => openingOf(token, rules), { tag: "span", attributes: {} }), children: [] };
      open.at(-1)?.children.push(element);
      open.push(element);
    } else {
      if (token.type === "math_block" && !lines[(token.map?.[1] ?? 0) - 1]?.trimEnd().endsWith("$$")) {
        rules.onMistake(line, rules.t("lesson.openFormula"));
      }
      const asText = token.type === "fact" ? `{${token.content}}` : token.content;
      const leaf = attempt(() => leafOf(token, rules), asText);
      append(open.at(-1)?.children ?? [], leaf);
      line += token.type.endsWith("break") ? 1 : token.content.split("\n").length - 1;
    }
  };
  (level === "block" ? parser.parse(markdown, {}) : parser.parseInline(markdown, {})).forEach(add);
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

function openingOf({ tag, attrs }: Token, rules: ProseRules): Omit<MarkupElement, "children"> {
  const attributes = Object.fromEntries(attrs ?? []);
  // The page's own title is the h2.
  if (tag !== "a") return { tag: /^h[12]$/.test(tag) ? "h3" : tag, attributes };
  const href = addressOf(attributes.href ?? "", /^(https?|mailto):/, rules);
  // A link must not take the place of the page that a figure is embedded in.
  return { tag, attributes: { ...attributes, href, target: "_blank", rel: "noopener" } };
}

/** A page on a disk may also name the files beside it. */
function addressOf(written: string, ordinary: RegExp, { t, base }: ProseRules): string {
  let address = "";
  try {
    address = new URL(written, base).href;
  } catch {
    // It is refused below.
  }
  const isBeside = address.startsWith("file:///") && !/^\w+:/.test(written);
  if (ordinary.test(address) || isBeside) return address;
  throw new Error(t("lesson.badAddress", { value: written.slice(0, 60) }));
}

function imageOf(token: Token, rules: ProseRules): Markup {
  const src = addressOf(token.attrGet("src") ?? "", /^(https?:|data:image\/(png|jpeg|gif|webp);)/, rules);
  return { tag: "img", attributes: { referrerpolicy: "no-referrer", alt: token.content, src }, children: [] };
}

function leafOf(token: Token, rules: ProseRules): Markup {
  const { type, tag, content } = token;
  if (type === "image" && rules.base) return imageOf(token, rules);
  switch (type) {
    case "text":
      if (content.includes("$")) throw new Error(rules.t("lesson.strayDollar"));
      // This keeps “ĥ = 25” on one line.
      return content.replace(/ ([=<>≤≥≈]) /g, "\u00a0$1\u00a0");
    case "text_special":
      return content;
    case "softbreak":
      return " ";
    case "fact":
      return factOf(content, rules);
    case "math_inline":
    case "math_block":
      return mathOf(content, type === "math_block", rules);
    case "code_inline":
    case "hardbreak":
    case "hr":
      return { tag, attributes: {}, children: [content] };
    case "fence":
    case "code_block":
      return { tag: "pre", attributes: {}, children: [content] };
    default:
      throw new Error(rules.t("lesson.cannotShow", { name: type }));
  }
}
