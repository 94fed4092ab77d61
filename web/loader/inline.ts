import type { Bytes, PackedName } from "./loader.ts";
import { fromBase64 } from "./programs.ts";

/** Takes a packed file from the page itself, where it lies in base64. */
export async function openInline(name: PackedName): Promise<Bytes> {
  // The programs come after the script, so that the controls show first.
  if (document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  return fromBase64(document.getElementById(`${name}-program`)?.textContent ?? "");
}
