/** The first picture of the default page, as a tag for web/host/default-poster.ts. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { toBase85 } from "../../web/loader/base85.ts";
import { cached } from "./cache.ts";
import { go, quick } from "./tools.ts";

const tool = ".cache/poster";

export function posterTag(): string {
  go(["build", "-buildvcs=false", "-o", tool, "./tools/poster"]);
  const run = (...args: string[]): Buffer => execFileSync(tool, args, { maxBuffer: 1 << 26 });
  // The tool takes seconds, and changes with most of our Go. A quick build runs it only if a few samples have changed.
  const [name, input] = quick ? ["poster-quick", run("samples")] : ["poster-full", readFileSync(tool)];
  const packed = cached(name, input, () => gzipSync(run(), { level: 9 }));
  return `<script type="text/plain" id="default-poster">${toBase85(packed)}</script>`;
}
