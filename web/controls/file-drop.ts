import { t } from "../base/ui-text.ts";
import type { Shell } from "./shell.ts";

/** Opens a list of loads or a scenario file. One that is too large is never read. */
export async function openFile(shell: Shell, file: File): Promise<void> {
  try {
    await shell.figure.ask("fits", { size: file.size });
    await shell.figure.act("file", { content: new Uint8Array(await file.arrayBuffer()) });
  } catch (error) {
    throw new Error(t("ui.fileRefused", { name: file.name, problem: (error as Error).message }));
  }
}

export function acceptDrops(shell: Shell): void {
  const { root } = shell;
  root.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    root.classList.add("dropping");
  });
  root.addEventListener("dragleave", () => root.classList.remove("dropping"));
  root.addEventListener("drop", (event) => {
    root.classList.remove("dropping");
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    openFile(shell, file).catch((error: unknown) => shell.report(error));
  });
}
