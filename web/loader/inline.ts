import type { ProgramName } from "./loader.ts";
import { unpack } from "./programs.ts";

/** Takes a program from the page itself, where it lies gzipped in base64. */
export async function openInline(name: ProgramName): Promise<ReadableStream<Uint8Array>> {
  // The programs come after the script, so that the controls show first.
  if (document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  return unpack(document.getElementById(`${name}-program`)?.textContent ?? "");
}
