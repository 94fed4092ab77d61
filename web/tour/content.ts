/** The chapters as the build hands them over. Go's side is internal/tour/chapter. */
import type { Markup } from "../base/markup-tree.ts";
import type { Action, Field, Options } from "../stage/protocol.ts";

export interface Chapter<Prose = Block> {
  name: string;
  title: string;
  pages: Page<Prose>[];
}

export interface Page<Prose = Block> {
  id: string;
  /** Leads to the page's run from any other; `begin` follows on it. */
  scene: Command[];
  begin: Command[];
  /** The values without which the page would speak of another run. */
  relies: Field[];
  /** The controls and readouts on show. */
  show: string[];
  illustration?: { name: string; beside: boolean; inputs: Inputs };
  chart?: ChartName;
  items: Item[];
  /** The condition under which the conclusion shows. */
  done?: string;
  title: string;
  blocks: Prose[];
  /** The page as it opens and after its actions. The rest of each still is read by Go alone. */
  slides?: { stills: { illustration?: string; inputs?: Inputs }[] };
}

export type ChartName = "potential" | "trail";

/** The numbers from which Go computes an illustration. */
export type Inputs = Record<string, number>;

export type Item = { id: string } & (
  | { kind: "option" | "answer"; when: string }
  | { kind: "action" | "button"; commands: Command[] }
  | { kind: "slider"; range: [lowest: number, highest: number] }
);

export type Command =
  | { op: Action; with?: Options<Action> }
  | { op: "lab" | "newSeed" }
  | { op: "input" | "sweep" | "wait"; inputs?: Inputs; seconds?: number };

export interface Block {
  kind: Item["kind"] | "text" | "guess" | "conclusion" | "proved" | "observed" | "reading" | "teachers";
  /** The item that it has the words for. For a conclusion, its label. */
  id: string;
  summary: Markup[];
  content: Markup[];
}

export type { Markup };
