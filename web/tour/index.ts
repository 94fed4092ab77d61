import type { Mount } from "../controls/shell.ts";
import chapters from "../generated/tour.json";
import type { Chapter } from "./content.ts";
import css from "./tour.css";
import { Tour } from "./tour.ts";

export const mount: Mount = (host, shell) => {
  shell.adopt(css);
  return new Tour(host, shell, chapters as Chapter[]);
};
