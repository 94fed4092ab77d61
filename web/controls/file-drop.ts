import type { Shell } from "./shell.ts";

/** A graph may be larger than a list of loads, and this much of a file shows which it is. */
const headBytes = 65_536;

/** Opens a list of loads, a graph, a scenario file or a lesson. Of one that is too large, only the head is read. */
export async function openFile(shell: Shell, file: File, chosenAs: "" | "graph" = ""): Promise<void> {
  const { t } = shell;
  const about = { name: file.name, asGraph: chosenAs === "graph" };
  const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());
  try {
    if (!about.asGraph && /\.(md|markdown)$/i.test(file.name)) {
      return await (await shell.loader.part("lesson")).openFile(shell, file);
    }
    await shell.figure.ask("fits", { ...about, size: file.size, content: await bytesOf(file.slice(0, headBytes)) });
    await shell.figure.act("file", { ...about, content: await bytesOf(file) });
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
