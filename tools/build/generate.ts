/** Writes web/generated: what the shell takes from Go and from assets/. */
import { go, read, write } from "./tools.ts";
import { compileTour } from "./tour.ts";

export type Catalogue = Record<string, string>;

export function generate(): Catalogue {
  const { params, text }: { params: object; text: Catalogue } = JSON.parse(go(["run", "./tools/webspec"]));
  write("web/generated/params.json", JSON.stringify(params));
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
  write(
    "web/generated/palette.css",
    `:root,[data-theme=light]{${variables("light")}}
@media (prefers-color-scheme:dark){:root:not([data-theme]){${variables("dark")}}}
[data-theme=dark]{${variables("dark")}}`,
  );
  write("web/generated/tour.json", JSON.stringify(compileTour("assets/tour")));
  return text;
}
