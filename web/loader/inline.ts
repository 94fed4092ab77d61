import type { Bytes, PackedName } from "./loader.ts";
import { fromText, readPacked } from "./programs.ts";

/** Takes a packed file from the page itself, where it lies as text. */
export async function openInline(name: PackedName): Promise<Bytes> {
  // The programs come after the script, so that the controls show first.
  if (document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  return fromText(document.getElementById(`${name}-program`)?.textContent ?? "");
}

/** Returns a way to load a part that the page has gzipped. Its script runs once, and leaves the part on its element. */
export function packedPart<Part>(name: PackedName): () => Promise<Part> {
  const run = async (gzipped: Bytes): Promise<Part> => {
    const script: HTMLScriptElement & { delivery?: Part } = document.createElement("script");
    script.dataset.evenout = "";
    script.text = await new Response(gzipped.pipeThrough(new DecompressionStream("gzip"))).text();
    document.head.append(script);
    script.remove();
    if (script.delivery === undefined) throw new Error(name);
    return script.delivery;
  };
  let part: Promise<Part> | undefined;
  return () => (part ??= readPacked(openInline, name, run));
}
