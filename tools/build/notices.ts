/** The licences of what the built files contain. */
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { forWasm, go, read } from "./tools.ts";

/** The bundled packages. Those from entities on come with markdown-it. */
const npmPackages = [
  "brotli-dec-wasm",
  "fflate",
  "mediabunny",
  "temml",
  "@mdit/plugin-tex",
  "markdown-it",
  "entities",
  "linkify-it",
  "mdurl",
  "punycode.js",
  "uc.micro",
];

export function notices(programs: string[]): string {
  const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}";
  const modules = new Set(
    go(["list", "-deps", "-f", format, ...programs], forWasm)
      .split("\n")
      .filter(Boolean),
  );
  const sources = [
    [`Go runtime and wasm_exec.js, ${go(["env", "GOVERSION"])}`, ...goLicenceFolders(go(["env", "GOROOT"]))],
    ...[...modules].sort().map((line) => line.split("\t")),
    ...npmPackages.map((name) => [
      `${name} ${JSON.parse(read(`node_modules/${name}/package.json`)).version}`,
      `node_modules/${name}`,
    ]),
  ];
  const sections = sources.map(
    ([title = "", ...folders]) => `${title}\n${"=".repeat(title.length)}\n\n${licences(title, folders)}`,
  );
  return `Evenout contains the following software, under these terms.\n\n${sections.join("\n\n")}\n`;
}

/** Distributions keep Go's licence in its root, above it, or in a folder of their own. */
export function goLicenceFolders(root: string, share = "/usr/share"): string[] {
  // Debian's root is /usr/lib/go-1.26, and its licence is in doc/golang-1.26-go.
  const debian = `doc/golang-${basename(root).replace("go-", "")}`;
  const own = ["licenses/go", "licenses/golang", `${debian}-go`, `${debian}-src`, "doc/golang-go"];
  return [root, join(root, ".."), ...own.map((folder) => join(share, folder))];
}

export function licences(title: string, folders: string[]): string {
  for (const folder of folders.filter(existsSync)) {
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying|copyright)/i.test(file));
    if (files.length > 0) return files.map((file) => read(join(folder, file)).trim()).join("\n\n");
  }
  throw new Error(`No licence file for ${title} in ${folders.join(" or ")}`);
}
