/** The messages between shell and stage. Go's are generated from internal/stage/session. */
import type { Action, Message, Question, Command as WireCommand } from "../generated/stage.ts";

export type * from "../generated/stage.ts";

/** Go takes a missing field as its zero value. A file's content travels beside the JSON. */
export type Command = Partial<Omit<WireCommand, "id" | "op">> & { op: Action | Question; content?: Uint8Array };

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
