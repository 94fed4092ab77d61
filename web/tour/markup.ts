import { setText } from "../base/dom.ts";
import type { Markup } from "./content.ts";
import type { Text } from "./words.ts";

export type Facts = Record<string, string>;

const html = "http://www.w3.org/1999/xhtml";
const mathMl = "http://www.w3.org/1998/Math/MathML";

/** Makes the nodes of compiled Markdown, with a blank for each fact. */
export function nodesOf(markup: Markup[], outerNamespace = html): (Node | string)[] {
  return markup.map((part) => {
    if (typeof part === "string") return part;
    if ("fact" in part) {
      return (
        nodesOf([{ tag: "span", attributes: { class: "tour-fact", "data-fact": part.fact }, children: ["…"] }])[0] ?? ""
      );
    }
    const namespace = part.tag === "math" ? mathMl : outerNamespace;
    const element = document.createElementNS(namespace, part.tag) as HTMLElement | MathMLElement;
    const { style = "", ...attributes } = part.attributes;
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    if (["math", "code", "pre"].includes(part.tag)) element.setAttribute("translate", "no");
    // A content security policy may forbid the style attribute, but never this.
    for (const [, name = "", value = ""] of style.matchAll(/([\w-]+):([^;]+)/g)) element.style.setProperty(name, value);
    element.append(...nodesOf(part.children, namespace));
    return element;
  });
}

function blanksIn(element: Element): HTMLElement[] {
  return [...element.querySelectorAll<HTMLElement>("[data-fact]")];
}

export function fillFacts(element: Element, facts: Facts): void {
  for (const blank of blanksIn(element)) setText(blank, facts[blank.dataset.fact ?? ""] ?? "…");
}

export function factsQuotedIn(element: Element): string[] {
  return blanksIn(element).map((blank) => blank.dataset.fact ?? "");
}

/** The text for an announcement. A displayed formula would lose its shape, so it is only pointed to. */
export function spoken(t: Text, node: Node): string {
  if (!(node instanceof Element)) return node.textContent ?? "";
  if (node.matches("math[display=block]")) return ` ${t("tour.formula")} `;
  return [...node.childNodes].map((item) => spoken(t, item)).join("") + (node.matches("p, li") ? " " : "");
}
