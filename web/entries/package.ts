import { urls } from "build:urls";
import { defineElement } from "../host/element.ts";
import { download, programs } from "../loader/programs.ts";
import { bundledPart } from "./bundled-parts.ts";

// A server that renders pages imports this too, and has no elements.
if (typeof customElements !== "undefined") {
  defineElement({
    program: programs((name, cache) => download(urls[name], cache)),
    part: bundledPart,
    frameScript: { url: urls.frame.href },
    pageUrl: null,
    embedUrl: null,
  });
}
