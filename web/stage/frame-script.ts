import { h } from "../base/dom.ts";
import type { FrameScript } from "../loader/loader.ts";

/**
 * Each start of a stage needs the frame's script, and by then the server may be gone or hold a newer
 * release. So the first frame hands over its text. The address still comes first, because a content
 * security policy may allow only that.
 */
let kept: { source: string; inUse: boolean } | undefined;

export function keepScript(source: string | undefined): void {
  if (source) kept ??= { source, inUse: false };
}

export function usesKeptScript(): boolean {
  return kept?.inUse ?? false;
}

/** Notes that a frame's script did not run, and reports whether the kept text is still worth a try. */
export function fallBackToKeptScript(usedKept: boolean): boolean {
  if (kept) kept.inUse = !usedKept;
  return usesKeptScript();
}

export function scriptTag(script: FrameScript): HTMLElement {
  if ("source" in script) return h("script", {}, script.source);
  if (kept?.inUse) return h("script", { nonce: script.nonce }, kept.source);
  return h("script", { src: script.url, nonce: script.nonce, "data-evenout": true });
}
