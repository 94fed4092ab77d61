/** Files that a program is built with in place of the real ones, to make its download smaller. */
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { forWasm, go, read, write } from "./tools.ts";

/** For each file, the content that takes its place. */
export type Replacements = [file: string, content: string][];

/** Returns the file for Go's flag -overlay. */
export function overlayOf(program: string, more: Replacements): string {
  const folder = `.cache/programs/${program}-overlay`;
  const source = ownSource(program);
  const library = program === "stage" ? cutLibrary(source) : [];
  const replace: Record<string, string> = {};
  for (const [i, [file, content]] of [...usedWording(source), ...library, ...more].entries()) {
    replace[file] = `${folder}/${i}.txt`;
    write(replace[file], content);
  }
  write(`${folder}/overlay.json`, JSON.stringify({ Replace: replace }));
  return `${folder}/overlay.json`;
}

function ownSource(program: string): string {
  const ownFiles = '{{if .Module}}{{if .Module.Main}}{{range .GoFiles}}{{$.Dir}}/{{.}}{{"\\n"}}{{end}}{{end}}{{end}}';
  const files = go(["list", "-deps", "-f", ownFiles, `./wasm/${program}`], forWasm).split("\n");
  return files.filter(Boolean).map(read).join("");
}

/** Leaves out the entries of the catalogue whose keys begin with no string of the program's source. */
function usedWording(source: string): Replacements {
  const named = [...new Set(source.match(/(?<=")[a-z]+\.[\w.-]*/g))];
  const isUsed = (line: string): boolean => named.some((start) => line.startsWith(start));
  return readdirSync("assets/text/en")
    .filter((name) => name.endsWith(".properties"))
    .map((name) => `assets/text/en/${name}`)
    .map((file) => [file, read(file).split("\n").filter(isUsed).join("\n")]);
}

/** Puts a statement at the start of a function. The compiler drops the rest, and the linker all that only it used. */
function endedBy(statement: string, name: string): [RegExp, string] {
  return [new RegExp(`^func (\\(.*?\\) )?${name}\\(.*\\{$`, "m"), `$& if true { ${statement} }`];
}

const leftOut = 'panic("left out by tools/build/overlay.ts")';

/** The parts of Go's library that Ebitengine links and the stage never runs. They are a sixth of the download. */
const cuts: [file: string, found: RegExp, replacement: string][] = [
  // Since a template may call any method by its name, the linker keeps them all. Ebitengine's read only fields.
  ["text/template/exec.go", /ptr\.MethodByName\(fieldName\)/, "(reflect.Value{})"],
  // Its patterns name no class of Unicode.
  ["regexp/syntax/parse.go", ...endedBy(leftOut, "unicodeTable")],
  // It rewrites only shaders whose unit is texels.
  ["go/printer/printer.go", ...endedBy(leftOut, "fprint")],
  // The rest serve its debugging.
  ["go/build/build.go", ...endedBy(leftOut, "Import")],
  ["go/build/build.go", ...endedBy("return Context{}", "defaultContext")],
  ["archive/zip/register.go", ...endedBy("return", "init")],
  ["archive/zip/writer.go", ...endedBy(leftOut, "NewWriter")],
  ["log/slog/logger.go", ...endedBy("return", "init")],
  ["log/slog/logger.go", ...endedBy("return", "log")],
];

/** Makes the cuts in each package that the program's own source does not import. */
function cutLibrary(source: string): Replacements {
  const [root = "", modules = ""] = go(["env", "GOROOT", "GOMODCACHE"]).trim().split(/\r?\n/);
  const changed = new Map<string, string>();
  for (const [name, found, replacement] of cuts) {
    if (source.includes(`"${dirname(name).replace("/syntax", "")}"`)) continue;
    const file = join(root, "src", name);
    const content = changed.get(file) ?? read(file);
    // Go takes no overlay for a toolchain that it has downloaded into its cache of modules.
    if (root.startsWith(modules) || !found.test(content)) {
      console.error("With this installation of Go, the stage is about a sixth larger than it need be.");
      return [];
    }
    changed.set(file, content.replace(found, replacement));
  }
  return [...changed];
}
