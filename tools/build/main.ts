/** Builds the static site, the single file, the zip and the npm package's files. */
import { readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { type ZippableFile, zipSync } from "fflate";
import { toBase85 } from "../../web/loader/base85.ts";
import { built, bundleFiles, bundleScript, bundleStyle } from "./bundle.ts";
import { compile, pack, packedDecoder } from "./compile.ts";
import { confinedScript, confinedStyle, withOwnSource } from "./confine.ts";
import { generate, publicTypes } from "./generate.ts";
import { packedLanguages } from "./languages.ts";
import { manualFiles } from "./manual/manual.ts";
import { notices } from "./notices.ts";
import { page, scriptTag, singleFile } from "./pages.ts";
import { posterTag } from "./poster.ts";
import { type Content, hashed, quick, read, write } from "./tools.ts";

const out = process.argv[2] ?? "dist";
const site = new Map<string, Content>();

function add(name: string, content: Content): string {
  site.set(hashed(name, content), content);
  return hashed(name, content);
}

/** A script that hands a value to `receive` in web/loader/hosted.ts. */
function delivery(value: string, statements = ""): string {
  return confinedScript(`${statements}document.currentScript.delivery=${value}`);
}

/** ASCII, because a host page may read a script in any encoding. */
function asciiLiteral(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Adds a compressed file, and the same as a script for where fetch is refused. Returns it as text. */
function addPacked(name: string, packed: Buffer): string {
  // Some servers would take .br or .gz for an encoding of their own to declare.
  built.files[name] = add(`${name}.bin`, packed);
  const asText = toBase85(packed);
  built.files[`${name}Packed`] = add(`packed-${name}.js`, delivery(`"${asText}"`));
  return asText;
}

function addProgram(name: string): string {
  const program = compile(name);
  built.sizes[name] = program.length;
  return addPacked(name, pack(name, program));
}

function zipEntry(name: string, content: Content): ZippableFile {
  return [Buffer.from(content), { level: quick || name.endsWith(".bin") ? 0 : 6 }];
}

const text = generate();
const programs = { decoder: addPacked("decoder", packedDecoder()), stage: addProgram("stage"), lab: addProgram("lab") };
const languages = Object.fromEntries(packedLanguages().map(([name, packed]) => [name, addPacked(name, packed)]));
built.files.frame = add("frame.js", confinedScript(withOwnSource(await bundleScript("web/stage/inner/main.ts"))));
for (const part of ["charts", "rule", "lab", "tour", "practice", "lecturer", "author", "export", "handout"]) {
  const script = await bundleScript(`web/${part}/index.ts`, "part");
  built.files[`${part}Part`] = add(`${part}.js`, delivery("part", script));
}
// Their libraries make these parts so large that the single file carries them packed.
const large: Record<string, string> = {};
for (const part of ["lesson", "video"]) {
  const script = delivery("part", await bundleScript(`web/${part}/index.ts`, "part"));
  built.files[`${part}Part`] = add(`${part}.js`, script);
  large[part] = addPacked(part, gzipSync(script, { level: 9 }));
}
const css = await bundleStyle("web/styles/page.css");
const styleTag = `<link rel="stylesheet" href="${add("page.css", confinedStyle(css))}">`;
const poster = posterTag();
const licences = notices(["./wasm/stage", "./wasm/lab"]);
const [singleScript, packed] = [await bundleScript("web/entries/single.ts"), { ...languages, ...programs, ...large }];
// A site makes the single file from this, which has an empty place for each packed file.
const places = Object.fromEntries(Object.keys(packed).map((name) => [name, ""]));
const hollow = singleFile(text, css, poster, singleScript, places, licences);
built.files.player = add("player.js", delivery(asciiLiteral(hollow)));
// Chromium then compiles the script on another thread while it downloads, and not piece by piece as it runs.
const compileHint = "//# allFunctionsCalledOnLoad\n";
const pageScript = add("page.js", compileHint + confinedScript(await bundleScript("web/entries/page.ts")));
site.set(
  "index.html",
  page(text, add("icon.svg", read("assets/icon.svg")), styleTag, `${poster}\n${scriptTag(pageScript)}`),
);
site.set("embed.js", await bundleScript("web/entries/embed.ts"));
site.set("course.html", read("assets/course.html"));
site.set("third-party-notices.txt", licences);
for (const [name, content] of await manualFiles()) site.set(`manual/${name}`, content);

const all = new Map(site);
all.set(
  "evenout.zip",
  zipSync(Object.fromEntries([...site].map(([name, content]) => [name, zipEntry(name, content)])), {
    mtime: "2000-01-01",
  }),
);
all.set("evenout.html", singleFile(text, css, poster, singleScript, packed, licences));
all.set("module.d.ts", publicTypes() + read("tools/build/react-types.d.ts.txt"));
const split = {
  format: "esm",
  splitting: true,
  outdir: out,
  entryNames: "module",
  chunkNames: "module-[hash]",
} as const;
for (const file of await bundleFiles("web/entries/package.ts", split)) all.set(basename(file.path), file.contents);

for (const [name, content] of all) write(join(out, name), content);
// Only what an earlier build wrote is removed, whatever else the folder holds.
for (const name of [...readdirSync(out), ...readdirSync(join(out, "manual")).map((file) => `manual/${file}`)]) {
  if (!all.has(name) && /-([0-9a-f]{10}|[0-9A-Z]{8})\.\w+$/.test(name)) rmSync(join(out, name));
}
console.log(`Built ${out}/`);
