/** Files that a program is built with in place of the real ones, to make its download smaller. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { forWasm, go, read, write } from "./tools.ts";

/** For each file, the content that takes its place. */
type Replacements = [file: string, content: string][];

/** Returns the file for Go's flag -overlay. */
export function overlayOf(program: string): string {
  const folder = `.cache/programs/${program}-overlay`;
  const replace: Record<string, string> = {};
  for (const [i, [file, content]] of [...usedWording(program), ...templatesWithoutMethods()].entries()) {
    replace[file] = `${folder}/${i}.txt`;
    write(replace[file], content);
  }
  write(`${folder}/overlay.json`, JSON.stringify({ Replace: replace }));
  return `${folder}/overlay.json`;
}

/** Leaves out the entries of the catalogue whose keys begin with no string of the program's source. */
function usedWording(program: string): Replacements {
  const ownFiles = '{{if .Module}}{{if .Module.Main}}{{range .GoFiles}}{{$.Dir}}/{{.}}{{"\\n"}}{{end}}{{end}}{{end}}';
  const files = go(["list", "-deps", "-f", ownFiles, `./wasm/${program}`], forWasm).split("\n");
  const source = files.filter(Boolean).map(read).join("");
  const named = [...new Set(source.match(/(?<=")[a-z]+\.[\w.-]*/g))];
  const isUsed = (line: string): boolean => named.some((start) => line.startsWith(start));
  return readdirSync("assets/text/en")
    .filter((name) => name.endsWith(".properties"))
    .map((name) => `assets/text/en/${name}`)
    .map((file) => [file, read(file).split("\n").filter(isUsed).join("\n")]);
}

/**
 * Since a text/template may call any method by its name, Go's linker keeps every exported method of the program.
 * Ebitengine's templates read only fields, and taking that one call out saves nearly a tenth of the download.
 */
function templatesWithoutMethods(): Replacements {
  const [root = "", modules = ""] = go(["env", "GOROOT", "GOMODCACHE"]).trim().split(/\r?\n/);
  const file = join(root, "src/text/template/exec.go");
  const call = "ptr.MethodByName(fieldName)";
  // Go takes no overlay for a toolchain that it has downloaded into its cache of modules.
  if (root.startsWith(modules) || !read(file).includes(call)) {
    console.error("With this installation of Go, the stage is about a tenth larger than it need be.");
    return [];
  }
  return [[file, read(file).replace(call, "(reflect.Value{})")]];
}
