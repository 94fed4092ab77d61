import type { Shell } from "../controls/shell.ts";
import type { Field } from "../stage/protocol.ts";
import type { Consult } from "./consult.ts";
import type { Text } from "./words.ts";

/** What the dialog gives its panes. */
export interface Context {
  shell: Shell;
  t: Text;
  /** Those of the assignment. */
  fields(): Field[];
  consult: Consult;
  /** Has the dialog clear the pane and set it to work. */
  changed(): void;
}

/** The part of the dialog for one task. */
export interface Pane {
  inputs: HTMLElement[];
  output: HTMLElement;
  clear(): void;
  /** Resolves to a function that shows the result. */
  work(): Promise<() => void>;
  open?(file: File): void;
}
