/** Reads a lesson: Go finds its pages, and their prose is compiled here. The tour's player shows them. */
import type { LabWorker, ReadLesson, ReadPage, Shell } from "../controls/shell.ts";
import type { Lesson, Page } from "../generated/lesson.ts";
import { facts } from "../generated/lesson.ts";
import looks from "../generated/math-looks.json";
import { compileMarkdown } from "./markdown.ts";
import { limitedText, sourceOf } from "./source.ts";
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
  const [{ text, base }, worker] = await Promise.all([sourceOf(setting, shell.language), workerFor(shell)]);
  const lesson: Lesson = JSON.parse(await worker.post<string>({ readLesson: true, text }));
  if (lesson.refusal) throw new Error(lesson.refusal);
  const preface = compiled(lesson.preface, base, t);
  const pages = lesson.pages.map((page) => compiled(page, base, t));
  pages[0]?.content.unshift(...preface.content);
  pages[0]?.mistakes.unshift(...preface.mistakes);
  return { title: lesson.title, pages };
}

export async function openFile(shell: Shell, file: File): Promise<void> {
  const t = textIn(shell.language);
  const text = await limitedText(file.stream(), t);
  // With a line break, no text passes for an address.
  await shell.api.set({ lesson: text.trim().includes("\n") ? text : `#\n${text}`, "lesson-page": 1 });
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
