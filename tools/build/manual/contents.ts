/** Which Markdown files are pages of the manual, and in what order. */
import { readdirSync } from "node:fs";
import { basename } from "node:path";

export const frontPage = "README.md";

/** A page stands under the reader who needs it first. Each group begins with that reader's own page. */
const listed: Record<string, string[]> = {
  Learn: ["students", "playground", "practice", "rules", "exercises"],
  Teach: ["lecturers", "model", "lessons", "handouts", "homework", "figures", "embedding", "languages"],
  Research: ["researchers", "lab", "command-line", "loads", "graphs", "counts-engine", "reference", "performance"],
  Contribute: ["contributors", "architecture", "tour", "tour-facts", "tour-illustrations"],
};

/** The files under each heading of the navigation. A file in docs/ that is not listed above goes under “More”. */
export function sourcesByHeading(): [heading: string, sources: string[]][] {
  const names = readdirSync("docs")
    .filter((file) => file.endsWith(".md"))
    .map((file) => basename(file, ".md"));
  const unlisted = names.filter((name) => !Object.values(listed).flat().includes(name)).sort();
  return Object.entries({ ...listed, More: unlisted })
    .filter(([, group]) => group.length > 0)
    .map(([heading, group]) => [heading, group.map((name) => `docs/${name}.md`)]);
}

/** The name of a Markdown file's page in the manual's folder. */
export function pageName(source: string): string {
  return source === frontPage ? "index.html" : `${basename(source, ".md")}.html`;
}
