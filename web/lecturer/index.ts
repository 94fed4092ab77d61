/** The dialog for lecturers: the link for a class, its key and its scores. See internal/practice/class. */
import type { Shell } from "../controls/shell.ts";
import { lecturerDialog } from "./dialog.ts";
import css from "./lecturer.css";

/** One for each set of controls. */
const dialogs = new WeakMap<AbortSignal, () => void>();

export function openDialog(shell: Shell): void {
  const open = dialogs.get(shell.lifetime) ?? lecturerDialog(shell);
  dialogs.set(shell.lifetime, open);
  shell.adopt(css);
  open();
}
