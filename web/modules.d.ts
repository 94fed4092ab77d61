/** Modules that tools/build/bundle.ts provides. */

/** A style sheet, bundled, as text. */
declare module "*.css" {
  const css: string;
  export default css;
}

/** A script, bundled, as text: import source from "./worker.ts?source". */
declare module "*?source" {
  const source: string;
  export default source;
}

/** The toolchain's wasm_exec.js, which defines Go. */
declare module "go:wasm_exec";

/** The names of the built files, which carry a hash of their content. */
declare module "build:files" {
  export const files: Record<
    | `${"stage" | "lab" | "decoder" | "lesson" | "video"}${"" | "Packed"}`
    | "frame"
    | "player"
    | `${"charts" | "rule" | "lab" | "tour" | "practice" | "lecturer" | "author" | "export" | "video" | "handout" | "lesson"}Part`,
    string
  > &
    Record<`language-${string}`, string>;
  export const sizes: Record<"stage" | "lab", number>;
}

/** The same files as URLs that a bundler follows. */
declare module "build:urls" {
  export const urls: Record<
    "stage" | "lab" | "decoder" | "lesson" | "video" | "frame" | "player" | `language-${string}`,
    URL
  >;
}

declare class Go {
  exited: boolean;
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
