import { h } from "../base/dom.ts";
import type { Markup } from "../base/markup-tree.ts";
import type { Mount, Shell } from "../controls/shell.ts";
import chapters from "../generated/tour.json";
import type { Chapter } from "./content.ts";
import { type Facts, fillFacts, nodesOf } from "./markup.ts";
import css from "./tour.css";
import { Tour } from "./tour.ts";

export { illustrationOnShow } from "./saving.ts";
export { slidesOf } from "./slides.ts";

export const mount: Mount = (host, shell) => {
  shell.adopt(css);
  const translated = chapters.map((chapter, i) => shell.language.chapters[i] ?? chapter);
  return new Tour(host, shell, translated as Chapter[]);
};

export function prose(shell: Shell, content: Markup[], facts: Facts): HTMLElement {
  const element = h("div", { class: "tour-prose" }, ...nodesOf(content));
  shell.adopt(css);
  fillFacts(element, facts);
  return element;
}
