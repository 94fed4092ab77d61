/** Saves a lesson in the forms that are handed out. Each function rejects with a message for the author. */
import { saveFile } from "../base/files.ts";
import type { Shell } from "../controls/shell.ts";
import { answersTo } from "../stage/drawings.ts";
import { textIn } from "./words.ts";

/** What wasm/lab answers. */
type Packed = { refusal: string } | { name: string; content: Uint8Array<ArrayBuffer>; warnings: string[] };

/** What it answers for slides. `pages` is a list of Go's lesson.Supplement, as JSON. */
type Supplements = { pages: string; inEnglish: boolean };

async function askWorker<Answer>({ loader, language }: Shell, call: object): Promise<Answer> {
  const [lab, program] = await Promise.all([loader.part("lab"), loader.program("lab")]);
  const worker = lab.startWorker(program.bytes, language);
  return worker.post<Answer>(call).finally(() => worker.end());
}

async function savePacked(shell: Shell, lesson: string, format: "html" | "scorm", type: string): Promise<string[]> {
  const { loader } = shell;
  if (!loader.player) throw new Error(textIn(shell.language)("handout.noPlayer"));
  const packed = await askWorker<Packed>(shell, { handout: format, lesson, player: await loader.player() });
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

/** Gathers Go's beamer.Supplies. */
async function suppliesOf(shell: Shell, lesson: string): Promise<object> {
  const supplements = await askWorker<Supplements>(shell, { handout: "beamer", lesson });
  const pages: { tour: string }[] = JSON.parse(supplements.pages);
  const tour: Record<string, unknown> = {};
  const sketches: Record<string, unknown> = {};
  for (const place of new Set(pages.map((page) => page.tour).filter(Boolean))) {
    const slides = await (await shell.loader.part("tour")).slidesOf(shell, place, supplements.inEnglish);
    [tour[place], sketches[place]] = [slides.stills, slides.sketches];
  }
  return { pages, tour, sketches, address: shell.linkTo("") };
}

export async function saveBeamer(shell: Shell, lesson: string): Promise<string[]> {
  const options = [
    // pdflatex takes an accented letter only as one sign.
    { name: "lesson", value: lesson.normalize() },
    { name: "supplies", value: JSON.stringify(await suppliesOf(shell, lesson)) },
  ];
  for await (const { file } of answersTo(shell.figure, "slides", options, {})) {
    if (!file) continue;
    await saveFile(shell.t, shell.root, `${file.name}.tex`, new Blob([file.content], { type: "application/x-tex" }));
    return file.warning.split("\n").filter(Boolean);
  }
  return [];
}
