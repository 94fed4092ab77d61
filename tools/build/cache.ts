import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type Content, hashed, write } from "./tools.ts";

const folder = ".cache/results";

/** Runs a slow step only if its input has changed. Only the latest result of each name is kept. */
export function cached(name: string, input: Content, make: () => Content): Buffer {
  const [own, file] = [join(folder, name), hashed("result.bin", input)];
  const path = join(own, file);
  if (!existsSync(path)) {
    // An interrupted build must not leave half a file under the final name.
    write(`${path}.part`, make());
    renameSync(`${path}.part`, path);
    for (const other of readdirSync(own)) if (other !== file) rmSync(join(own, other));
  }
  return readFileSync(path);
}
