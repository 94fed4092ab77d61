import type { Mount } from "../controls/shell.ts";
import chapters from "../generated/tour.json";
import type { Chapter } from "./content.ts";
import css from "./tour.css";
import { Tour } from "./tour.ts";

export { illustrationOnShow } from "./saving.ts";

export const mount: Mount = (host, shell) => {
  shell.adopt(css);
  const translated = chapters.map((chapter, i) => shell.language.chapters[i] ?? chapter);
  return new Tour(host, shell, translated as Chapter[]);
};
