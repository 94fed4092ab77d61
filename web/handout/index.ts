/** Saves a lesson in the forms that are handed out. Each function rejects with a message for the author. */
import { saveFile } from "../base/files.ts";
import type { Shell } from "../controls/shell.ts";
import { answersTo } from "../stage/drawings.ts";
import { textIn } from "./words.ts";

/** What wasm/lab answers. */
type Packed = { refusal: string } | { name: string; content: Uint8Array<ArrayBuffer>; warnings: string[] };

async function savePacked(shell: Shell, lesson: string, format: "html" | "scorm", type: string): Promise<string[]> {
  const { loader } = shell;
  if (!loader.player) throw new Error(textIn(shell.language)("handout.noPlayer"));
  const [player, lab, program] = await Promise.all([loader.player(), loader.part("lab"), loader.program("lab")]);
  const worker = lab.startWorker(program.bytes, shell.language);
  const packed = await worker.post<Packed>({ handout: format, lesson, player }).finally(() => worker.end());
  if ("refusal" in packed) throw new Error(packed.refusal);
  await saveFile(shell.t, shell.root, packed.name, new Blob([packed.content], { type }));
  return packed.warnings;
}

export function saveHtml(shell: Shell, lesson: string): Promise<string[]> {
  return savePacked(shell, lesson, "html", "text/html");
}

export function saveScorm(shell: Shell, lesson: string): Promise<string[]> {
  return savePacked(shell, lesson, "scorm", "application/zip");
}

export async function saveBeamer(shell: Shell, lesson: string): Promise<string[]> {
  for await (const { file } of answersTo(shell.figure, "slides", [{ name: "lesson", value: lesson }], {})) {
    if (!file) continue;
    await saveFile(shell.t, shell.root, `${file.name}.tex`, new Blob([file.content], { type: "application/x-tex" }));
    return file.warning.split("\n").filter(Boolean);
  }
  return [];
}
