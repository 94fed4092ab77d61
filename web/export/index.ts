import { saveFile } from "../base/files.ts";
import type { ExportSubject, Shell } from "../controls/shell.ts";
import { ExportDialog } from "./dialog.ts";
import css from "./export.css";
import { drawingFile } from "./files.ts";

/** The latest of each figure, with the set of controls that it belongs to. */
const dialogs = new WeakMap<Shell, { dialog: ExportDialog; lifetime: AbortSignal }>();

export function openDialog(shell: Shell, subject: ExportSubject): Promise<void> {
  const known = dialogs.get(shell);
  const dialog = known?.lifetime === shell.lifetime ? known.dialog : new ExportDialog(shell, known?.dialog);
  dialogs.set(shell, { dialog, lifetime: shell.lifetime });
  shell.adopt(css);
  shell.root.append(dialog.element);
  return dialog.open(subject);
}

/** Saves the present step with its numbers, as a picture that fills a 16:9 slide. */
export async function saveSlide(shell: Shell): Promise<void> {
  const file = await drawingFile(shell, "png", [{ name: "footer", value: "1" }], {});
  await saveFile(shell.t, shell.root, file.name, file);
}
