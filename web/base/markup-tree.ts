/** Compiled Markdown, which becomes nodes without innerHTML. */
export type Markup = string | { fact: string } | MarkupElement;

/** An element of HTML, or from `math` down of MathML. */
export interface MarkupElement {
  tag: string;
  attributes: Record<string, string>;
  children: Markup[];
}
