/** TeX to MathML as a tree. What the page could not show as written is refused. */
import temml from "temml";
import type { Markup, MarkupElement } from "../../web/tour/content.ts";
import { read } from "./tools.ts";

const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

/** Temml leaves these to a style sheet, and web/tour/math.css has their rules. */
const styledClasses = new Set(read("web/tour/math.css").match(/(?<=\.)[a-z][\w-]+/g));

/** These only nudge a sign by a hair, or choose among a font's variants. */
const cosmeticClass = /^(wbk-|chr-|ff-|tml-(display|prime|vec|\w+-pad)$|mathcal$)/;

const paletteColors = Object.keys(JSON.parse(read("assets/palette.json")).light);

export function mathOf(tex: string, displayMode: boolean): MarkupElement {
  // A fact passes through Temml as its number in brackets that no formula uses.
  const facts: string[] = [];
  const marked = tex.replace(/\\fact\{([^}]*)\}/g, (_, name: string) => `\\text{⟦${facts.push(name) - 1}⟧}`);
  const markup = temml.renderToString(marked, { displayMode, throwOnError: true });
  const open: MarkupElement[] = [{ tag: "", attributes: {}, children: [] }];
  // Temml closes every element, and escapes every "<" that is text.
  for (const [, closing, tag = "", attributes = "", text] of markup.matchAll(/<(\/?)([\w-]+)([^>]*)>|([^<]+)/g)) {
    if (text) {
      open.at(-1)?.children.push(...withFacts(unescaped(text), facts));
    } else if (closing) {
      open.pop();
    } else {
      const element = { tag, attributes: attributesOf(attributes, tex.trim()), children: [] };
      open.at(-1)?.children.push(element);
      open.push(element);
    }
  }
  return open[0]?.children[0] as MarkupElement;
}

function withFacts(text: string, facts: string[]): Markup[] {
  const parts = text.split(/⟦(\d+)⟧/).map((part, i) => (i % 2 ? { fact: facts[Number(part)] ?? "" } : part));
  return parts.filter((part) => part !== "");
}

function attributesOf(markup: string, tex: string): Record<string, string> {
  const pairs = [...markup.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, name, value = ""]) => [name, unescaped(value)]);
  const { class: names = "", style = "", ...rest }: Record<string, string> = Object.fromEntries(pairs);
  const classes = names.split(" ").filter((name) => name && !cosmeticClass.test(name));
  const unstyled = classes.find((name) => !styledClasses.has(name));
  if (unstyled) throw new Error(`the tour cannot show “${tex}” as written: it has no style for Temml's “${unstyled}”`);
  return {
    ...rest,
    ...(classes.length > 0 && { class: classes.join(" ") }),
    ...(style && { style: style.replace(/(?<=(?:^|;)color:)[^;#]+/g, themeColor) }),
  };
}

/** Temml turns the colours of TeX into numbers, and passes any other name on unchecked. */
function themeColor(name: string): string {
  if (paletteColors.includes(name)) return `var(--${name})`;
  throw new Error(`“${name}” is not a colour. Allowed: those of TeX, #rrggbb, ${paletteColors.join(", ")}`);
}

function unescaped(text: string): string {
  return text.replace(/&([#\w]+);/g, (entity, name: string) => entities[name] ?? entity);
}
