import { english, type Language } from "../base/language.ts";
import type { Bytes, Loader } from "./loader.ts";
import { type Open, readPacked } from "./programs.ts";

/** Makes a loader's `language` from a way to open the packed files. */
export function languages(open: Open): Loader["language"] {
  const loads = new Map([[english.code, Promise.resolve(english)]]);
  return (code) => {
    const load = loads.get(code) ?? readPacked(open, `language-${code}`, unpack);
    loads.set(code, load);
    load.catch(() => loads.delete(code));
    return load;
  };
}

/** With gzip, the controls need not wait for Brotli's decoder. */
function unpack(gzipped: Bytes): Promise<Language> {
  return new Response(gzipped.pipeThrough(new DecompressionStream("gzip"))).json();
}
