import frameSource from "../stage/frame.ts?source";
import { bundledPart } from "./bundled.ts";
import { programs, unpack } from "./programs.ts";
import type { ProgramName, Supply } from "./supply.ts";

/** Takes the programs from the page itself, where they lie gzipped in base64. */
export function inlineSupply(pageUrl: string | null): Supply {
  return {
    program: programs(open),
    part: bundledPart,
    frameScript: { source: frameSource },
    pageUrl,
    embedUrl: null,
  };
}

async function open(name: ProgramName): Promise<ReadableStream<Uint8Array>> {
  // The programs come after the script, so that the controls show first.
  if (document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  return unpack(document.getElementById(`${name}-program`)?.textContent ?? "");
}
