import { ownAddress, startPage } from "../host/page.ts";
import { openInline } from "../loader/inline.ts";
import { languages } from "../loader/languages.ts";
import { programs } from "../loader/programs.ts";
import frameSource from "../stage/inner/main.ts?source";
import { bundledPart } from "./bundled-parts.ts";

startPage({
  program: programs(openInline),
  language: languages(openInline),
  part: bundledPart,
  frameScript: { source: frameSource },
  pageUrl: ownAddress(),
  embedUrl: null,
  manualUrl: null,
});
