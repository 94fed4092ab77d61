/** Compiles and packs the Go programs. Both results are kept in .cache, so a rebuild redoes only what changed. */
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { wasmFlags } from "./flags.ts";
import { forWasm, go, hashed, quick, write } from "./tools.ts";

const cache = ".cache/programs";

export function compile(name: string): Buffer {
  // Go does not link again if the output is up to date.
  const path = join(cache, `${name}.wasm`);
  go(["build", ...wasmFlags, "-o", path, `./wasm/${name}`], forWasm);
  return readFileSync(path);
}

export function pack(name: string, program: Buffer): Buffer {
  const level = quick ? 1 : 9;
  const prefix = `${name}-level${level}`;
  const path = join(cache, hashed(`${prefix}.gz`, program));
  if (!existsSync(path)) {
    // An interrupted build must not leave half a file under the final name.
    write(`${path}.part`, gzipSync(program, { level }));
    renameSync(`${path}.part`, path);
  }
  for (const file of readdirSync(cache)) {
    if (file.startsWith(`${prefix}-`) && file !== basename(path)) rmSync(join(cache, file));
  }
  return readFileSync(path);
}
