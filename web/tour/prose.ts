import { h, setText } from "../base/dom.ts";
import type { MathElement, Span } from "./content.ts";
import { t } from "./words.ts";

/** A paragraph whose facts the engine fills in. */
export class Prose {
  readonly element = h("p");
  private readonly blanks: [name: string, element: HTMLElement][] = [];

  constructor(spans: Span[]) {
    this.element.append(...spans.map((span) => this.nodeOf(span)));
  }

  /** Whether every fact that it quotes is known. */
  isKnown(facts: Record<string, string>): boolean {
    return this.blanks.every(([name]) => name in facts);
  }

  fill(facts: Record<string, string>): void {
    for (const [name, element] of this.blanks) setText(element, facts[name] ?? "…");
  }

  private nodeOf(span: Span): Node | string {
    if (span.kind === "math") return mathElement(span.tree);
    if (span.kind === "text") return span.text;
    if (span.kind === "strong") return h("strong", {}, span.text);
    const blank = h("span", { class: "tour-fact", "data-fact": span.text }, "…");
    this.blanks.push([span.text, blank]);
    return blank;
  }
}

function mathElement({ tag, attributes, children }: MathElement): Element {
  const element = document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.map((child) => (typeof child === "string" ? child : mathElement(child))));
  return element;
}

/** The text for an announcement. A displayed formula would lose its shape, so it is only pointed to. */
export function spoken(element: Element): string {
  const parts = [...element.childNodes].map((node) =>
    node instanceof Element && node.matches("math[display=block]") ? ` ${t("tour.formula")} ` : node.textContent,
  );
  return parts.join("");
}
