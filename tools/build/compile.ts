/** Compiles and compresses the Go programs. A rebuild redoes only what has changed. */
import { readdirSync, readFileSync } from "node:fs";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { cached } from "./cache.ts";
import { wasmFlags } from "./flags.ts";
import { forWasm, go, quick, read, write } from "./tools.ts";

/** The decoder keeps this much of its output in memory: 4 MB. A larger window saves next to nothing. */
const windowBits = 22;

export function compile(name: string): Buffer {
  // Go does not link again if the output is up to date.
  const path = `.cache/programs/${name}.wasm`;
  go(["build", ...wasmFlags, "-overlay", overlayOf(name), "-o", path, `./wasm/${name}`], forWasm);
  return readFileSync(path);
}

/** Hides from a program the entries whose keys begin with no string of its source. Returns Go's overlay. */
function overlayOf(name: string): string {
  const ownFiles = '{{if .Module}}{{if .Module.Main}}{{range .GoFiles}}{{$.Dir}}/{{.}}{{"\\n"}}{{end}}{{end}}{{end}}';
  const files = go(["list", "-deps", "-f", ownFiles, `./wasm/${name}`], forWasm).split("\n");
  const source = files.filter(Boolean).map(read).join("");
  const named = [...new Set(source.match(/(?<=")[a-z]+\.[\w.-]*/g))];
  const [folder, path] = ["assets/text/en", `.cache/programs/${name}.overlay.json`];
  const replace: Record<string, string> = {};
  for (const file of readdirSync(folder).filter((each) => each.endsWith(".properties"))) {
    const lines = read(`${folder}/${file}`).split("\n");
    const shortened = `.cache/programs/${name}-text/${file}`;
    write(shortened, lines.filter((line) => named.some((start) => line.startsWith(start))).join("\n"));
    replace[`${folder}/${file}`] = shortened;
  }
  write(path, JSON.stringify({ Replace: replace }));
  return path;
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
