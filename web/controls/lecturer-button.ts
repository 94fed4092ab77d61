import { button } from "../base/widgets.ts";
import type { Shell } from "./shell.ts";

/** Opens the dialog that sets and marks homework, which loads on first use. */
export function lecturerButton(shell: Shell, className = "button"): HTMLElement {
  const open = async (): Promise<void> => (await shell.loader.part("lecturer")).openDialog(shell);
  return button(shell.t("ui.lecturers"), () => open().catch((error: unknown) => shell.report(error)), className);
}
