import { urls } from "build:urls";
import { defineElement } from "../host/element.ts";
import { languages } from "../loader/languages.ts";
import { download, type Open, programs } from "../loader/programs.ts";
import { outsideViteCache } from "../loader/vite-dev.ts";
import { bundledParts } from "./bundled-parts.ts";

// A server that renders pages imports this too, and has no elements.
if (typeof customElements !== "undefined") {
  const frameScript = { url: urls.frame.href };
  const open: Open = async (name, cache) => {
    // A stage starts only once its program has come, so this is in time.
    frameScript.url = (await outsideViteCache(urls.frame)).href;
    return download(await outsideViteCache(urls[name] as URL), cache);
  };
  defineElement({
    program: programs(open),
    language: languages(open),
    part: bundledParts({ lesson: () => import("../lesson/index.ts"), video: () => import("../video/index.ts") }),
    frameScript,
    pageUrl: null,
    embedUrl: null,
    manualUrl: null,
  });
}
