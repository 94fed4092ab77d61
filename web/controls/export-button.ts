import { button } from "../base/widgets.ts";
import type { ExportSubject, Shell } from "./shell.ts";

/** Opens the dialog that saves figures and clips, which loads on first use. */
export function exportButton(shell: Shell, label: string, subject: ExportSubject): HTMLElement {
  const open = async (): Promise<void> => (await shell.loader.part("export")).openDialog(shell, subject);
  return button(label, () => open().catch((error: unknown) => shell.report(error)));
}
