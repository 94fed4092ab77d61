/** TeX to MathML as a tree, so that the page needs neither Temml nor innerHTML. */
import temml from "temml";
import type { MathElement } from "../../web/tour/content.ts";

const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

/** These serve Temml's style sheet, or would need leave from a content security policy. */
const droppedAttributes = ["class", "style"];

export function mathOf(tex: string, displayMode: boolean): MathElement {
  const markup = temml.renderToString(tex, { displayMode, throwOnError: true });
  const open: MathElement[] = [{ tag: "", attributes: {}, children: [] }];
  // Temml closes every element, and escapes every "<" that is text.
  for (const [, closing, tag = "", attributes = "", text] of markup.matchAll(/<(\/?)([\w-]+)([^>]*)>|([^<]+)/g)) {
    if (text) {
      open.at(-1)?.children.push(unescaped(text));
    } else if (closing) {
      open.pop();
    } else {
      const element = { tag, attributes: attributesOf(attributes), children: [] };
      open.at(-1)?.children.push(element);
      open.push(element);
    }
  }
  return open[0]?.children[0] as MathElement;
}

function attributesOf(markup: string): Record<string, string> {
  const all = [...markup.matchAll(/([\w-]+)="([^"]*)"/g)].map(
    ([, name = "", value = ""]) => [name, unescaped(value)] as const,
  );
  return Object.fromEntries(all.filter(([name]) => !droppedAttributes.includes(name)));
}

function unescaped(text: string): string {
  return text.replace(/&([#\w]+);/g, (entity, name: string) => entities[name] ?? entity);
}
