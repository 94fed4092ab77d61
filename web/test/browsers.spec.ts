/** esbuild lowers syntax to the least versions. This looks for what it cannot lower: CSS features and interfaces. */
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { dist } from "../../tools/browser.ts";
import { leastVersions } from "../../tools/build/browsers.ts";
import { manual } from "./manual.ts";

const { api, css, javascript } = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** Newer features that an older browser does without, and names of our own that happen to equal a newer one. */
const optional = new Set([
  ...["ClipboardItem", "zoom", "field-sizing", "contain-intrinsic-inline-size", "checkVisibility"],
  ...["text-size-adjust", "forced-color-adjust", "resize", "size", "d", "rule", "alt"],
  // Recording a clip asks for WebCodecs first, and the libraries ask for the last two.
  ...["VideoFrame", "VideoEncoder", "EncodedVideoChunk", "EncodedAudioChunk"],
  ...["allocationSize", "copyTo", "isConfigSupported", "transferToFixedLength", "captureStackTrace"],
]);

function isTooNew({ __compat }) {
  return Object.entries(leastVersions).some(([browser, least]) => {
    const statements = [__compat?.support[browser === "ios" ? "safari_ios" : browser]].flat();
    const since = (statement) => Number.parseFloat(String(statement?.version_added).replace("≤", ""));
    return !statements.some((one) => !one?.flags && !one?.alternative_name && since(one) <= Number(least));
  });
}

/** The names that mean only features which are too new. */
function tooNew(...groups) {
  const features = groups
    .flatMap((group) => Object.entries(group))
    .filter(([name]) => name !== "__compat" && !name.startsWith("-"))
    .map(([name, feature]) => [name.replace(/_static$/, ""), feature]);
  const old = new Set(features.filter(([, feature]) => !isTooNew(feature)).map(([name]) => name));
  return new Set(features.map(([name]) => name).filter((name) => !old.has(name)));
}

function used(content, pattern, names) {
  const found = [...content.matchAll(pattern)].map((match) => match[1]);
  return [...new Set(found)].filter((name) => names.has(name) && !optional.has(name));
}

// The scripts hold the style sheets too.
const scripts = readdirSync(dist, { recursive: true })
  .filter((name) => /\.(js|css)$/.test(name) && !name.startsWith("packed"))
  .map((name) => readFileSync(join(dist, name), "utf8"))
  .join("\n");

test("the built files need nothing newer than the least versions", () => {
  const members = tooNew(...Object.values(api), ...Object.values(javascript.builtins));
  const styles = scripts.match(/\{[a-z-]+:[^{}"]*\}|@[a-z-]+|[\w)\]]::?[a-z-]+[({,]/g).join("\n");
  expect({
    properties: used(styles, /[{;]([a-z-]+):/g, tooNew(css.properties)),
    functions: used(styles, /[: ,(]([a-z-]+)\(/g, tooNew(css.types, css.types.color, css.selectors)),
    selectors: used(styles, /:([a-z-]+)[({,]/g, tooNew(css.selectors)),
    rules: used(styles, /@([a-z-]+)/g, tooNew(css["at-rules"])),
    // Names of one word are too often our own.
    methods: used(scripts, /\.([a-z]+[A-Z]\w+)\(/g, members),
    classes: used(scripts, /new ([A-Z]\w{4,})/g, tooNew(api, javascript.builtins)),
  }).toEqual({ properties: [], functions: [], selectors: [], rules: [], methods: [], classes: [] });
});

test("the manual states the least versions", () => {
  const { chrome, edge, firefox, safari, ios } = leastVersions;
  expect(manual).toContain(`Chrome ${chrome}, Edge ${edge}, Firefox ${firefox}, Safari ${safari} and iOS ${ios}`);
});
