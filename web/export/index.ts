import { saveFile } from "../base/files.ts";
import type { ExportSubject, Shell } from "../controls/shell.ts";
import { ExportDialog } from "./dialog.ts";
import css from "./export.css";
import { drawingFile } from "./files.ts";

/** One for each set of controls. */
const dialogs = new WeakMap<AbortSignal, ExportDialog>();

export function openDialog(shell: Shell, subject: ExportSubject): Promise<void> {
  const dialog = dialogs.get(shell.lifetime) ?? new ExportDialog(shell);
  dialogs.set(shell.lifetime, dialog);
  shell.adopt(css);
  shell.root.append(dialog.element);
  return dialog.open(subject);
}

/** Saves the present step with its numbers, as a picture that fills a 16:9 slide. */
export async function saveSlide(shell: Shell): Promise<void> {
  const file = await drawingFile(shell, "png", [{ name: "footer", value: "1" }], {});
  await saveFile(shell.t, shell.root, file.name, file);
}
