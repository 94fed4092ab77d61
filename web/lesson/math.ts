/** TeX to MathML as a tree. What the page could not show as written is refused. */
import temml from "temml";
import { messageOf } from "../base/dom.ts";
import type { Markup, MarkupElement } from "../base/markup-tree.ts";
import type { Text } from "./words.ts";

export interface MathRules {
  t: Text;
  /** Temml leaves some of its classes to a style sheet, and web/tour/math.css has rules for these. */
  styled: string[];
  /** The names of the palette. */
  colors: string[];
  /** The names that may be quoted, where they are known. */
  facts?: readonly string[];
}

const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

/** These only nudge a sign by a hair, or choose among a font's variants. */
const cosmeticClass = /^(wbk-|chr-|ff-|tml-(display|prime|vec|\w+-pad)$|mathcal$)/;

export function factOf(name: string, { t, facts }: MathRules): Markup {
  if (facts && !facts.includes(name)) throw new Error(t("lesson.unknownFact", { value: `{${name}}` }));
  return { fact: name };
}

export function mathOf(tex: string, displayMode: boolean, rules: MathRules): MarkupElement {
  // A fact passes through Temml as its number in brackets that no formula uses.
  const facts: string[] = [];
  const marked = tex.replace(/\\fact\{([^}]*)\}/g, (_, name: string) => `\\text{⟦${facts.push(name) - 1}⟧}`);
  const value = tex.trim().slice(0, 60);
  let markup: string;
  try {
    markup = temml.renderToString(marked, { displayMode, throwOnError: true, trust: false, maxSize: [50, 500] });
  } catch (error) {
    throw new Error(rules.t("lesson.badFormula", { value, problem: messageOf(error).trim().split("\n")[0] ?? "" }));
  }
  const open: MarkupElement[] = [{ tag: "", attributes: {}, children: [] }];
  // Temml closes every element, and escapes every "<" that is text.
  for (const [, closing, tag = "", attributes = "", text] of markup.matchAll(/<(\/?)([\w-]+)([^>]*)>|([^<]+)/g)) {
    if (text) {
      open.at(-1)?.children.push(...withFacts(unescaped(text), facts, rules));
    } else if (closing) {
      open.pop();
    } else {
      const element = { tag, attributes: attributesOf(attributes, value, rules), children: [] };
      open.at(-1)?.children.push(element);
      open.push(element);
    }
  }
  return open[0]?.children[0] as MarkupElement;
}

function withFacts(text: string, facts: string[], rules: MathRules): Markup[] {
  const parts = text.split(/⟦(\d+)⟧/).map((part, i) => (i % 2 ? factOf(facts[Number(part)] ?? "", rules) : part));
  return parts.filter((part) => part !== "");
}

function attributesOf(markup: string, tex: string, rules: MathRules): Record<string, string> {
  const pairs = [...markup.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, name, value = ""]) => [name, unescaped(value)]);
  // A label of TeX must not name an element of the page.
  const { class: names = "", style = "", id: _label, ...rest }: Record<string, string> = Object.fromEntries(pairs);
  const classes = names.split(" ").filter((name) => name && !cosmeticClass.test(name));
  const unstyled = classes.find((name) => !rules.styled.includes(name));
  if (unstyled) throw new Error(rules.t("lesson.unstyledFormula", { value: tex, name: unstyled }));
  return {
    ...rest,
    ...(classes.length > 0 && { class: classes.join(" ") }),
    ...(style && { style: style.replace(/(?<=(?:^|;)color:)[^;#]+/g, (name) => themeColor(name, rules)) }),
  };
}

/** Temml turns the colours of TeX into numbers, and passes any other name on unchecked. */
function themeColor(name: string, { t, colors }: MathRules): string {
  if (colors.includes(name)) return `var(--${name})`;
  throw new Error(t("lesson.badColor", { value: name, names: colors.join(", ") }));
}

function unescaped(text: string): string {
  return text.replace(/&([#\w]+);/g, (entity, name: string) => entities[name] ?? entity);
}
