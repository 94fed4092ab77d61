/** Practice: the student makes the step. Go asks and marks; see internal/practice/screen. */
import type { Mount } from "../controls/shell.ts";
import board from "./board.css";
import css from "./practice.css";
import { Practice } from "./practice.ts";

export { consult } from "./consult.ts";

export const mount: Mount = (host, shell) => {
  shell.adopt(css + board);
  return new Practice(host, shell);
};
