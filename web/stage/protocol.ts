/** The messages between shell and stage. Go's are generated from internal/stage/session. */
import type { Actions, Message, Questions } from "../generated/stage.ts";

export type * from "../generated/stage.ts";

export type Action = keyof Actions;
export type Question = keyof Questions;
export type Operation = Action | Question;

/** An operation's own fields, and what any command may have. A file's content travels beside the JSON. */
export type Options<Op extends Operation> = (Actions & Questions)[Op] & {
  /** Asks for an answer without the state. */
  quiet?: boolean;
  /** Marks a command from a control rather than from a script. */
  byHand?: boolean;
  content?: Uint8Array;
};

export type Command<Op extends Operation = Operation> = { [Each in Op]: { op: Each } & Options<Each> }[Op];

/** The last argument of a call, which may be left out where the operation needs no fields. */
export type Given<Op extends Operation> = object extends Options<Op> ? [options?: Options<Op>] : [options: Options<Op>];

/** What a stage shows: its canvas or its SVG text, or null if that cannot be had. */
export type Snapshot = ImageBitmap | string | null;

export type ToFrame =
  | { kind: "program"; program: WebAssembly.Module | Uint8Array<ArrayBuffer> }
  | { kind: "command"; id: number; json: string; bringsGraph: boolean; content: Uint8Array | undefined }
  /** Comes before the program. Without it, the stage draws SVG. */
  | { kind: "useWebgl" }
  /** Follows the first commands. */
  | { kind: "draw" }
  | { kind: "snapshot" }
  | { kind: "frame" };

export type FromFrame =
  | { kind: "hello"; source: string | undefined }
  | { kind: "ready" | "drawn" | "lost" | "contextLost" | "wantsFrame" }
  | { kind: "message"; message: Message }
  | { kind: "snapshot"; snapshot: Snapshot }
  | { kind: "failed"; detail: string; commandId: number | undefined };

/** A port or an inbox. */
export interface Port<Item> {
  postMessage(item: Item): void;
}
