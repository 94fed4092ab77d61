/** The messages between shell and stage. Go's side is internal/stage/session. */
import type { Brief, TokenMode } from "../types.ts";

export interface Field {
  name: string;
  value: string;
  reset?: boolean;
}

export interface Appearance {
  dark: boolean;
  still: boolean;
  visible: boolean;
}

export type Tool = "follow" | "pick" | "edit";

/** Commands that may change something. Each is answered with the state. */
export type Action =
  | "open"
  | "set"
  | "attributes"
  | "file"
  | "play"
  | "pause"
  | "step"
  | "back"
  | "seek"
  | "balance"
  | "nextPhase"
  | "nextTouch"
  | "cancel"
  | "state"
  | "settle"
  | "appearance"
  | "tool"
  | "pointer"
  | "key"
  | "dismiss";

/** Commands that change nothing, with their answers. */
export interface Answers {
  link: { fields: Field[]; query: string; tooLong: boolean };
  scenario: string;
  csv: string;
  charts: ChartData;
  trails: { t: number[]; heights: Partial<Record<TokenMode, number[]>> };
  table: { page: number; pages: number; modes: TokenMode[]; rows: string[][] };
  /** For a page of the tour: `fields` are the values that it relies on, and `args` its conditions. */
  evidence: { onScene: boolean; facts: Record<string, string>; holds: Record<string, boolean> };
  fits: undefined;
  picture: { width: number; height: number; lines: string[]; pixels: Uint8Array<ArrayBuffer> };
}

export interface ChartData {
  t: number[];
  phi: number[];
  low: number[];
  high: number[];
  bound: number[] | null;
  n: number;
  band: [number, number];
  binStart: number;
  binWidth: number;
  counts: number[];
}

export interface Command {
  op: Action | keyof Answers;
  fields?: Field[];
  args?: string[];
  /** Asks for an answer without the state. */
  quiet?: boolean;
  /** Marks a command from a control rather than from a script. */
  byHand?: boolean;
  appearance?: Appearance;
  resume?: { playing: boolean; autoPaused: boolean; problems: string[] };
  x?: number;
  y?: number;
  size?: number;
  page?: number;
  content?: Uint8Array;
}

export interface RunInfo {
  state: Brief;
  autoPaused: boolean;
  readouts: Record<"t" | "phi" | "discrepancy" | "phase", string>;
  step: string;
  notes: string[];
  spoken: string;
  summary: { title: string; body: string; canGoOn: boolean } | null;
  timeline: { wanted: number; end: number; stride: number } & Record<"t1" | "t2" | "t3", number | null>;
  seeking: number | null;
  tool: Tool;
  cursor: { text: string; x: number; y: number } | null;
  unpicked: { count: number; lastDrawn: number } | null;
  rows: number;
}

/** The part of the view that only commands change. */
export interface SettingsInfo {
  values: Record<string, string>;
  fields: Field[];
  query: string;
  tooLong: boolean;
  mode: string;
  hasModes: boolean;
  hasIdentities: boolean;
  hasPairs: boolean;
  inRounds: boolean;
}

/** What Go sends: news, or the answer to the command with the id. */
export interface Message {
  id?: number;
  result?: unknown;
  error?: string;
  run?: RunInfo;
  settings?: SettingsInfo;
  seen?: number;
}

export type ToFrame =
  | { kind: "program"; program: WebAssembly.Module | Uint8Array<ArrayBuffer> }
  | { kind: "command"; id: number; json: string; content: Uint8Array | undefined }
  | { kind: "snapshot" };

export type FromFrame =
  | { kind: "hello" | "ready" | "drawn" | "lost" }
  | { kind: "message"; message: Message }
  | { kind: "snapshot"; bitmap: ImageBitmap | null }
  | { kind: "failed"; cause: "webgl" | "crash"; detail: string; commandId: number | undefined };

/** A port or an inbox. */
export interface Port<Item> {
  postMessage(item: Item): void;
}
