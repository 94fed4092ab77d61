/** Turns one Markdown file into the HTML of its page. */
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import markdownIt, { type Token } from "markdown-it";
import { type Content, read } from "../tools.ts";
import { frontPage, pageName } from "./contents.ts";
import type { Draw } from "./figures.ts";

export interface Article {
  title: string;
  /** The second-level headings. */
  sections: { id: string; title: string }[];
  html: string;
}

export interface Resources {
  /** Puts a file beside the pages, and returns the name that it has there. */
  add(name: string, content: Content): string;
  draw: Draw;
}

const parser = markdownIt({ html: true });
export const { escapeHtml } = parser.utils;

// A wide table or line of code scrolls by itself, also by keyboard.
parser.renderer.rules.table_open = (tokens, i, options, _, renderer) =>
  `<div class="table" tabindex="0">${renderer.renderToken(tokens, i, options)}`;
parser.renderer.rules.table_close = () => "</table></div>\n";
parser.renderer.rules.fence = (tokens, i) =>
  `<pre tabindex="0" translate="no"><code>${escapeHtml(tokens[i]?.content ?? "")}</code></pre>\n`;
// This keeps “Φ < n” on one line.
parser.renderer.rules.text = (tokens, i) =>
  escapeHtml(tokens[i]?.content.replace(/ ([=<>≤≥≈]) /g, "\u00a0$1\u00a0") ?? "");

/** A cell of more characters than this holds a sentence. */
const longCell = 45;

/** A comment, so that a reader of the Markdown sees no missing picture. */
const figureComment = /^<!-- figure "([^"]+)" (.+?) -->\s*$/s;

export function articleOf(source: string, resources: Resources): Article {
  const tokens = parser.parse(read(source), {});
  const article: Article = { title: "", sections: [], html: "" };
  const ids = new Set<string>();
  let figures = 0;
  for (const [i, token] of tokens.entries()) {
    if (token.type === "heading_open") {
      const title = textOf(tokens[i + 1]);
      const id = newId(title, ids);
      token.attrSet("id", id);
      if (token.tag === "h1") article.title = title;
      if (token.tag === "h2") article.sections.push({ id, title });
    } else if (token.type === "table_open") {
      labelCells(tokens.slice(i));
    } else if (token.type === "html_block" && token.content.startsWith("<!-- figure")) {
      const [, caption, flags] = figureComment.exec(token.content) ?? [];
      if (!caption || !flags) throw new Error(`${source}: write <!-- figure "Caption" FLAGS -->, not ${token.content}`);
      token.content = figure(`${posix.basename(source, ".md")}-${++figures}`, caption, flags.split(/\s+/), resources);
    }
    redirect(token.children ?? [], source, resources);
  }
  // Sections let the style sheet keep an exercise on one sheet of paper.
  const parts = parser.renderer.render(tokens, parser.options, {}).split(/^(?=<h2 )/m);
  return { ...article, html: parts.map((part) => `<section>\n${part}</section>`).join("\n") };
}

function textOf(inline: Token | undefined): string {
  return inline?.children?.map((child) => child.content).join("") ?? "";
}

/** A phone has no room for three columns with sentences. It stacks their cells, each after its column's name. */
function labelCells([table, ...following]: Token[]): void {
  const end = following.findIndex(({ type }) => type === "table_close");
  const cellsOf = (type: string): [Token, string][] =>
    following.slice(0, end).flatMap((token, i) => (token.type === type ? [[token, textOf(following[i + 1])]] : []));
  const [heads, cells] = [cellsOf("th_open"), cellsOf("td_open")];
  if (heads.length < 3 || cells.every(([, text]) => text.length <= longCell)) return;
  table?.attrSet("class", "wordy");
  for (const [i, [cell]] of cells.entries()) cell.attrSet("data-column", heads[i % heads.length]?.[1] ?? "");
}

/** The id that GitHub gives a heading, so that one link serves both there and here. */
function newId(title: string, taken: Set<string>): string {
  const plain = title
    .toLowerCase()
    .replace(/[^\p{L}\p{Nd} _-]/gu, "")
    .replaceAll(" ", "-");
  let id = plain;
  for (let repeat = 1; taken.has(id); repeat++) id = `${plain}-${repeat}`;
  taken.add(id);
  return id;
}

function figure(name: string, caption: string, flags: string[], { add, draw }: Resources): string {
  const images = ["light", "dark"].map((theme) => {
    const svg = draw(`${name}-${theme}`, [...flags, "--theme", theme]);
    const size = /<svg[^>]* (width="\d+" height="\d+")/.exec(svg)?.[1] ?? "";
    // The caption describes it. The SVG's own title states Φ, which an exercise may ask for.
    return `<img class="${theme}" src="${add(`${name}-${theme}.svg`, svg)}" ${size} alt="">`;
  });
  return `<figure>${images.join("")}<figcaption>${parser.renderInline(caption)}</figcaption></figure>\n`;
}

/** Points links and images, which are written for the checkout, at the files of the built site. */
function redirect(inline: Token[], source: string, { add }: Resources): void {
  for (const [i, token] of inline.entries()) {
    const address = token.attrGet("href") ?? token.attrGet("src");
    if (!address || /^(#|\w+:)/.test(address)) continue;
    const [path = "", rest = ""] = address.split(/(?=[?#])(.*)/);
    const file = posix.join(posix.dirname(source), decodeURI(path));
    if (!existsSync(file)) throw new Error(`${source} links to ${file}, which does not exist`);
    if (token.type === "image") {
      token.attrSet("src", add(posix.basename(file), readFileSync(file)));
    } else if (file === frontPage || /^docs\/[^/]+\.md$/.test(file)) {
      token.attrSet("href", pageName(file) + rest);
    } else if (file === "index.html") {
      token.attrSet("href", `../index.html${rest}`);
      // Paper cannot be clicked, so there the link shows its settings.
      if (rest) token.attrSet("data-settings", rest);
    } else {
      // The site has no source files, so only the link's text stays.
      for (const tag of [token, inline.slice(i).find(({ type }) => type === "link_close")]) if (tag) tag.hidden = true;
    }
  }
}
