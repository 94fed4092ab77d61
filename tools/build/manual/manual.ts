/** The manual as pages: the README and docs/, with navigation, style and figures. */
import { bundleScript, bundleStyle } from "../bundle.ts";
import { confinedScript, confinedStyle } from "../confine.ts";
import { type Content, hashed, read } from "../tools.ts";
import { frontPage, pageName, sourcesByHeading } from "./contents.ts";
import { figureDrawer } from "./figures.ts";
import { type Article, articleOf, escapeHtml } from "./markdown.ts";

interface Page extends Article {
  name: string;
}

type Contents = [heading: string, pages: Page[]][];

/** Returns the files of the manual's folder, which lies beside the playground's index.html. */
export async function manualFiles(): Promise<Map<string, Content>> {
  const files = new Map<string, Content>();
  const add = (name: string, content: Content): string => {
    files.set(hashed(name, content), content);
    return hashed(name, content);
  };
  const resources = { add, draw: figureDrawer() };
  const pageOf = (source: string): Page => ({ name: pageName(source), ...articleOf(source, resources) });
  const contents: Contents = [
    ["", [{ ...pageOf(frontPage), title: "Overview" }]],
    ...sourcesByHeading().map(([heading, sources]): Contents[number] => [heading, sources.map(pageOf)]),
  ];
  const common = {
    icon: add("icon.svg", read("assets/icon.svg")),
    style: add("manual.css", confinedStyle(await bundleStyle("web/manual/manual.css"))),
    script: add("manual.js", confinedScript(await bundleScript("web/manual/main.ts"))),
  };
  const template = read("assets/manual.html");
  for (const page of contents.flatMap(([, pages]) => pages)) {
    const values: Record<string, string> = {
      ...common,
      title: escapeHtml(page.title),
      contents: navigation(contents, page),
      article: page.html,
    };
    files.set(
      page.name,
      template.replace(/\{(\w+)\}/g, (slot, key: string) => values[key] ?? slot),
    );
  }
  return files;
}

/** Lists every page, and the sections of the current one. */
function navigation(contents: Contents, current: Page): string {
  const list = (items: string[]): string => (items.length > 0 ? `<ul><li>${items.join("</li><li>")}</li></ul>` : "");
  const sections = list(current.sections.map(({ id, title }) => `<a href="#${id}">${escapeHtml(title)}</a>`));
  const entry = (page: Page): string =>
    page === current
      ? `<a href="${page.name}" aria-current="page">${escapeHtml(page.title)}</a>${sections}`
      : `<a href="${page.name}">${escapeHtml(page.title)}</a>`;
  return contents.map(([heading, pages]) => (heading && `<p>${heading}</p>`) + list(pages.map(entry))).join("\n");
}
