import type { Bytes, PackedName } from "./loader.ts";
import { fromText } from "./programs.ts";

/** Takes a packed file from the page itself, where it lies as text. */
export async function openInline(name: PackedName): Promise<Bytes> {
  // The programs come after the script, so that the controls show first.
  if (document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  return fromText(document.getElementById(`${name}-program`)?.textContent ?? "");
}
