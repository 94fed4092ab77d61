/** Builds the static site, the single file, the zip and the npm package's files. */
import { readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { zipSync } from "fflate";
import { built, bundleFiles, bundleScript, bundleStyle } from "./bundle.ts";
import { compile, pack } from "./compile.ts";
import { generate } from "./generate.ts";
import { notices } from "./notices.ts";
import { page, singleFile } from "./pages.ts";
import { type Content, hashed, quick, read, write } from "./tools.ts";

const out = process.argv[2] ?? "dist";
const site = new Map<string, Content>();

function add(name: string, content: Content): string {
  site.set(hashed(name, content), content);
  return hashed(name, content);
}

/** A script that hands a value to `receive` in web/loader/hosted.ts. */
function delivery(value: string, statements = ""): string {
  return `(()=>{${statements}document.currentScript.delivery=${value}})()`;
}

/** Adds a program to the site, and returns it gzipped in base64. */
function addProgram(name: string): string {
  const bytes = compile(name);
  built.files[name] = add(`${name}.wasm`, bytes);
  built.sizes[name] = bytes.length;
  const packed = pack(name, bytes).toString("base64");
  built.files[`${name}Packed`] = add(`packed-${name}.js`, delivery(`"${packed}"`));
  return packed;
}

const text = generate();
const programs = { stage: addProgram("stage"), lab: addProgram("lab") };
built.files.frame = add("frame.js", await bundleScript("web/stage/inner/main.ts"));
for (const part of ["charts", "lab", "tour"]) {
  const script = await bundleScript(`web/${part}/index.ts`, "part");
  built.files[`${part}Part`] = add(`${part}.js`, delivery("part", script));
}
const css = await bundleStyle("web/styles/page.css");
const styleTag = `<link rel="stylesheet" href="${add("page.css", css)}">`;
const scriptTag = `<script src="${add("page.js", await bundleScript("web/entries/page.ts"))}"></script>`;
const licences = notices(["./wasm/stage", "./wasm/lab"]);
site.set("index.html", page(text, add("icon.svg", read("assets/icon.svg")), styleTag, scriptTag));
site.set("embed.js", await bundleScript("web/entries/embed.ts"));
site.set("course.html", read("assets/course.html"));
site.set("third-party-notices.txt", licences);

const all = new Map(site);
all.set(
  "evenout.zip",
  zipSync(Object.fromEntries([...site].map(([name, content]) => [name, Buffer.from(content)])), {
    level: quick ? 0 : 6,
    mtime: "2000-01-01",
  }),
);
all.set("evenout.html", singleFile(text, css, await bundleScript("web/entries/single.ts"), programs, licences));
all.set("module.d.ts", read("web/types.ts"));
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
for (const name of readdirSync(out)) {
  if (!all.has(name) && /-([0-9a-f]{10}|[0-9A-Z]{8})\.\w+$/.test(name)) rmSync(join(out, name));
}
console.log(`Built ${out}/`);
