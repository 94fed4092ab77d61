/** Writes web/generated: what the shell takes from Go and from assets/. */
import { languageList } from "./languages.ts";
import { go, read, write } from "./tools.ts";
import { compileTour, scriptFolder } from "./tour.ts";
import { mathLooks } from "./tour-markdown.ts";

export type Catalogue = Record<string, string>;

/** What tools/webspec prints. */
interface WebSpec {
  params: object;
  diagrams: object;
  text: Catalogue;
  modules: Record<string, string>;
}

/** The public types as one file, for the npm package. */
export function publicTypes(): string {
  return read("web/generated/public.ts") + read("web/types.ts").replace(/^.* from "\.\/generated\/.*\n/gm, "");
}

export function generate(): Catalogue {
  const { params, text, modules, diagrams }: WebSpec = JSON.parse(go(["run", "./tools/webspec"]));
  write("web/generated/params.json", JSON.stringify(params));
  write("web/generated/diagrams.json", JSON.stringify(diagrams));
  for (const [name, source] of Object.entries(modules)) write(`web/generated/${name}`, source);
  const files = new Set(Object.keys(text).map((key) => key.split(".")[0]));
  for (const file of files) {
    const entries = Object.entries(text).filter(([key]) => key.startsWith(`${file}.`));
    write(`web/generated/text/${file}.json`, JSON.stringify(Object.fromEntries(entries)));
  }
  const palette: Record<"light" | "dark", Record<string, string>> = JSON.parse(read("assets/palette.json"));
  const variables = (theme: "light" | "dark"): string =>
    Object.entries(palette[theme])
      .map(([name, color]) => `--${name}:${color}`)
      .join(";");
  // Paper is always light.
  write(
    "web/generated/palette.css",
    `:root,[data-theme]{${variables("light")}}
@media screen and (prefers-color-scheme:dark){:root:not([data-theme]){${variables("dark")}}}
@media screen{[data-theme=dark]{${variables("dark")}}}`,
  );
  write("web/generated/tour.json", JSON.stringify(compileTour(scriptFolder, "assets/text/en/tour")));
  write("web/generated/intro.json", JSON.stringify(read("assets/text/en/intro.md")));
  write("web/generated/math-looks.json", JSON.stringify(mathLooks));
  write("web/generated/languages.json", JSON.stringify(languageList()));
  return text;
}
