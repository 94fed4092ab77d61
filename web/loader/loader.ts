import type { Language } from "../base/language.ts";

export type ProgramName = "stage" | "lab";

/** The files that ship compressed: the programs with Brotli, and the others with gzip. */
export type PackedName = ProgramName | "decoder" | "lesson" | "video" | `language-${string}`;

export type Bytes = ReadableStream<Uint8Array<ArrayBuffer>>;

/** The scripts that load on first use. The layers above say what each exports. */
export type PartName =
  "charts" | "rule" | "lab" | "tour" | "practice" | "lecturer" | "author" | "export" | "video" | "handout" | "lesson";
type AnyParts = Record<PartName, unknown>;

/** Both forms are kept, since a module cannot be posted to another origin. */
export interface Program {
  module: WebAssembly.Module;
  bytes: Uint8Array<ArrayBuffer>;
}

export type FrameScript = { url: string; nonce?: string } | { source: string };

/** Where the heavy files come from: beside the script, inside the page, or through a bundler. */
export interface Loader<Parts extends AnyParts = AnyParts> {
  /** Loads and compiles a program once, however many figures ask. Rejects with a Failure. */
  program(name: ProgramName, onProgress?: (share: number) => void): Promise<Program>;
  part<Name extends PartName>(name: Name): Promise<Parts[Name]>;
  /** Loads a language of the build once. Rejects with a Failure. */
  language(code: string): Promise<Language>;
  /** The text of the single file. A bundle cannot make it. */
  player?(): Promise<string>;
  readonly frameScript: FrameScript;
  /** The page that links open, and the script of the element; null where there is none. */
  readonly pageUrl: string | null;
  readonly embedUrl: string | null;
  /** The folder of the manual, with its slash; null in the single file and in a bundle. */
  readonly manualUrl: string | null;
}
