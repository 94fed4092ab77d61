/** Compiles and packs the Go programs. Both results are kept in .cache, so a rebuild redoes only what changed. */
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { wasmFlags } from "./flags.ts";
import { forWasm, go, hashed, quick, write } from "./tools.ts";

const cache = ".cache/programs";
/** The decoder keeps this much of its output in memory: 4 MB. A larger window saves next to nothing. */
const windowBits = 22;

export function compile(name: string): Buffer {
  // Go does not link again if the output is up to date.
  const path = join(cache, `${name}.wasm`);
  go(["build", ...wasmFlags, "-o", path, `./wasm/${name}`], forWasm);
  return readFileSync(path);
}

export function packedDecoder(): Buffer {
  return gzipSync(readFileSync("node_modules/brotli-dec-wasm/pkg/brotli_dec_wasm_bg.wasm"), { level: 9 });
}

/** Compresses with Brotli. Its top level takes most of a minute for the stage, and saves a seventh over level 9. */
export function pack(name: string, program: Buffer): Buffer {
  const level = quick ? 2 : constants.BROTLI_MAX_QUALITY;
  const prefix = `${name}-level${level}`;
  const path = join(cache, hashed(`${prefix}.br`, program));
  if (!existsSync(path)) {
    if (!quick) console.error(`Compressing the ${name}. EVENOUT_QUICK=1 skips this wait, for larger files.`);
    const params = { [constants.BROTLI_PARAM_QUALITY]: level, [constants.BROTLI_PARAM_LGWIN]: windowBits };
    // An interrupted build must not leave half a file under the final name.
    write(`${path}.part`, brotliCompressSync(program, { params }));
    renameSync(`${path}.part`, path);
  }
  for (const file of readdirSync(cache)) {
    if (file.startsWith(`${prefix}-`) && file !== basename(path)) rmSync(join(cache, file));
  }
  return readFileSync(path);
}
