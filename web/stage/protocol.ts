/** The messages between shell and stage. Go's are generated from internal/stage/session. */
import type { Action, Message, Question, Command as WireCommand } from "../generated/stage.ts";

export type * from "../generated/stage.ts";

/** Go takes a missing field as its zero value. A file's content travels beside the JSON. */
export type Command = Partial<Omit<WireCommand, "id" | "op">> & { op: Action | Question; content?: Uint8Array };

/** What a stage shows: its canvas or its SVG text, or null if that cannot be had. */
export type Snapshot = ImageBitmap | string | null;

export type ToFrame =
  | { kind: "program"; program: WebAssembly.Module | Uint8Array<ArrayBuffer>; svgOnly: boolean }
  | { kind: "command"; id: number; json: string; content: Uint8Array | undefined }
  | { kind: "snapshot" }
  | { kind: "frame" };

export type FromFrame =
  | { kind: "hello" | "ready" | "drawn" | "lost" | "contextLost" | "wantsFrame" }
  | { kind: "message"; message: Message }
  | { kind: "snapshot"; snapshot: Snapshot }
  | { kind: "failed"; detail: string; commandId: number | undefined };

/** A port or an inbox. */
export interface Port<Item> {
  postMessage(item: Item): void;
}
