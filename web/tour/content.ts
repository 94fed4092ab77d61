/** The chapters as the build hands them over. Go's side is internal/tour/chapter. */
import type { Action, Field } from "../stage/protocol.ts";

export interface Chapter<Inline = Span> {
  file: string;
  title: string;
  pages: Page<Inline>[];
}

export interface Page<Inline = Span> {
  title: string;
  /** Leads to the page's run from any other; `begin` follows on it. */
  scene: Order[];
  begin: Order[];
  /** The values without which the page would speak of another run. */
  relies: Field[];
  blocks: Block<Inline>[];
}

export type Block<Inline = Span> =
  | { kind: "text"; spans: Inline[] }
  | { kind: "note"; name: "proved" | "observed" | "reading"; spans: Inline[] }
  | { kind: "guess"; spans: Inline[]; options: Option[] }
  | { kind: "answer"; when: string; spans: Inline[] }
  | { kind: "button"; name: string; commands: Order[] }
  | { kind: "chart"; name: ChartName };

export type ChartName = "potential" | "trail";

/** A possible guess, which is right when the engine says that `when` holds. */
export interface Option {
  label: string;
  when: string;
}

export interface Order {
  op: Action | "lab" | "newSeed";
  args?: string[];
  fields?: Field[];
}

export type Span = { kind: "text" | "strong" | "fact"; text: string } | { kind: "math"; tree: MathElement };

export interface MathElement {
  tag: string;
  attributes: Record<string, string>;
  children: (MathElement | string)[];
}
