/** Reads a lesson: Go finds its pages, and their prose is compiled here. The tour's player shows them. */
import { base64Of } from "../base/files.ts";
import type { LabWorker, ReadLesson, ReadPage, Shell } from "../controls/shell.ts";
import type { Result } from "../generated/draft.ts";
import type { Lesson, Page } from "../generated/lesson.ts";
import { facts } from "../generated/lesson.ts";
import looks from "../generated/math-looks.json";
import { compileMarkdown } from "./markdown.ts";
import { limited, sourceOf } from "./source.ts";
import { type Text, textIn } from "./words.ts";

/** The program keeps nothing between calls, so the figures of a page share one worker for each language. */
const workers = new Map<string, LabWorker>();

async function workerFor({ loader, language }: Shell): Promise<LabWorker> {
  const tag = language.regional ?? language.code;
  const [lab, program] = await Promise.all([loader.part("lab"), loader.program("lab")]);
  const known = workers.get(tag);
  const worker = known?.alive ? known : lab.startWorker(program.bytes, language);
  workers.set(tag, worker);
  return worker;
}

/** Rejects if there is no page to play. */
export async function read(shell: Shell, setting: string): Promise<ReadLesson> {
  const t = textIn(shell.language);
  const [{ content, base }, worker] = await Promise.all([sourceOf(setting, shell.language), workerFor(shell)]);
  const text = typeof content === "string" ? content : await decoded(content, worker);
  const lesson: Lesson = JSON.parse(await worker.post<string>({ readLesson: true, text }));
  if (lesson.refusal) throw new Error(lesson.refusal);
  const preface = compiled(lesson.preface, base, t);
  const pages = lesson.pages.map((page) => compiled(page, base, t));
  pages[0]?.content.unshift(...preface.content);
  pages[0]?.mistakes.unshift(...preface.mistakes);
  return { title: lesson.title, pages };
}

export async function openFile(shell: Shell, file: File): Promise<void> {
  const content = await limited(file.stream(), textIn(shell.language));
  await shell.api.set({ lesson: await decoded(content, await workerFor(shell)), "lesson-page": 1 });
}

/** Go knows the encodings that editors save in. Rejects if the file is no lesson. */
async function decoded(file: Blob, worker: LabWorker): Promise<string> {
  const call = { task: "open", size: file.size, file: await base64Of(file) };
  const { text, refusal }: Result = JSON.parse(await worker.post<string>({ draft: JSON.stringify(call) }));
  if (refusal) throw new Error(refusal);
  return text;
}

function compiled(page: Page, base: string, t: Text): ReadPage {
  const problems = [...page.problems];
  const onMistake = (offset: number, problem: string): void => {
    const line = page.proseLine + offset;
    problems.push({ line, message: t("lesson.atLine", { line, problem }) });
  };
  // An illustration of the tour has facts of its own.
  const known = page.fields.some(({ name }) => name === "tour") ? {} : { facts };
  const content = compileMarkdown(page.prose, "block", { t, ...looks, ...known, base, onMistake });
  const messages = problems.sort((a, b) => a.line - b.line).map(({ message }) => message);
  return { ...page, content, mistakes: [...new Set(messages)] };
}
