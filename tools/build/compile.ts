/** Compiles and compresses the Go programs. A rebuild redoes only what has changed. */
import { readFileSync } from "node:fs";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { cached } from "./cache.ts";
import { withOneSegment } from "./data-segments.ts";
import { wasmFlags } from "./flags.ts";
import { overlayOf, type Replacements } from "./overlay.ts";
import { forWasm, go, quick } from "./tools.ts";

/** The decoder keeps this much of its output in memory: 4 MB. A larger window saves next to nothing. */
const windowBits = 22;

export function compile(name: string, replaced: Replacements = []): Buffer {
  // Go does not link again if the output is up to date.
  const path = `.cache/programs/${name}.wasm`;
  go(["build", ...wasmFlags, "-overlay", overlayOf(name, replaced), "-o", path, `./wasm/${name}`], forWasm);
  return withOneSegment(readFileSync(path));
}

export function packedDecoder(): Buffer {
  return gzipSync(readFileSync("node_modules/brotli-dec-wasm/pkg/brotli_dec_wasm_bg.wasm"), { level: 9 });
}

/** Compresses with Brotli. Its top level takes most of a minute for the stage, and saves a seventh over level 9. */
export function pack(name: string, program: Buffer): Buffer {
  const level = quick ? 2 : constants.BROTLI_MAX_QUALITY;
  return cached(`${name}-brotli-${level}`, program, () => {
    if (!quick) console.error(`Compressing the ${name}. EVENOUT_QUICK=1 skips this wait, for larger files.`);
    const params = { [constants.BROTLI_PARAM_QUALITY]: level, [constants.BROTLI_PARAM_LGWIN]: windowBits };
    return brotliCompressSync(program, { params });
  });
}
