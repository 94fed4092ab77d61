import { files } from "build:files";
import { Failure } from "./failure.ts";
import { download, programs } from "./programs.ts";
import type { Supply } from "./supply.ts";

/** Finds the files beside the running script, in whatever folder that is. */
export function hostedSupply(pageUrl?: string): Supply {
  const script = document.currentScript ?? document.querySelector('script[src*="embed.js"]');
  const beside = (file: string): URL => new URL(file, (script as HTMLScriptElement | null)?.src || document.baseURI);
  return {
    program: programs((name) => download(beside(files[name]))),
    part: (name) => {
      const url = beside(files[`${name}Part`]).href;
      return import(url).catch(() => Promise.reject(new Failure("download", url)));
    },
    frameScript: { url: beside(files.frame).href },
    pageUrl: pageUrl ?? beside("index.html").href,
    embedUrl: beside("embed.js").href,
  };
}
