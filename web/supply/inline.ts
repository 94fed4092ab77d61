import frameSource from "../stage/frame.ts?source";
import { bundledPart } from "./bundled.ts";
import { programs } from "./programs.ts";
import type { ProgramName, Supply } from "./supply.ts";

/** Takes the programs from the page itself, where they lie gzipped in base64. */
export function inlineSupply(pageUrl: string): Supply {
  return {
    program: programs(unpack),
    part: bundledPart,
    frameScript: { source: frameSource },
    pageUrl,
    embedUrl: null,
  };
}

async function unpack(name: ProgramName): Promise<ReadableStream<Uint8Array>> {
  // The programs come after the script, so that the controls show first.
  if (document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  const binary = atob(document.getElementById(`${name}-program`)?.textContent ?? "");
  const packed = new Uint8Array(binary.length);
  for (let i = 0; i < packed.length; i++) packed[i] = binary.charCodeAt(i);
  return new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
}
