/** Holds the prose of a language's tour and introduction to the English. Go has held the tour to the scripts already. */
import type { WrittenBlock, WrittenChapter } from "../build/tour.ts";
import { LineError, markupOf } from "../build/tour-markdown.ts";

type WrittenPage = WrittenChapter["pages"][number];

function wordsOf({ summary, markdown }: WrittenBlock): string {
  return `${summary}\n${markdown}`;
}

/** All of a page that is translated. The chapter's title counts with its first page. */
export function pageText(chapter: WrittenChapter, page: WrittenPage): string {
  const blocks = page.blocks.map((block) => `${block.kind} ${block.id} ${wordsOf(block)}`);
  return [page === chapter.pages[0] ? chapter.title : "", page.title, ...blocks].join("\n");
}

/** The facts and formulas. Within TeX, only the words in \text{…} and the decimal mark may differ. */
function fixedParts(words: string): string[] {
  const parts = words.match(/\\.|\$\$[^$]*\$\$|\$[^$]*\$|\{[\w.]+\}/gs) ?? [];
  return parts
    .filter((part) => !part.startsWith("\\"))
    .map((part) => part.replace(/\\text\{[^{}]*\}/g, "\\text{…}").replaceAll("{,}", "."))
    .map((part) => part.replace(/\s+/g, "").replace(/[.,]\$\$$/, () => "$$"));
}

function outline(page: WrittenPage): string {
  return page.blocks.map(({ kind, id }) => `@${kind} ${id}`.trim()).join(", ");
}

/** Returns each difference, with its file and line. */
export function pageMismatches(page: WrittenPage, original: WrittenPage, file: string): string[] {
  if (outline(page) !== outline(original)) {
    return [`${file}:${page.blocks[0]?.line}: the English page has the blocks ${outline(original)}`];
  }
  return page.blocks.flatMap((block, i) => {
    const problems = differences(fixedParts(wordsOf(block)), fixedParts(wordsOf(original.blocks[i] ?? block)));
    return problems.map((problem) => `${file}:${block.line}: ${problem}`);
  });
}

function differences(own: string[], english: string[]): string[] {
  const lacking = english.filter((part) => !own.includes(part)).map((part) => `it lacks ${part}`);
  const extra = own.filter((part) => !english.includes(part)).map((part) => `the English has no ${part}`);
  return [...lacking, ...extra];
}

interface LessonPage {
  text: string;
  line: number;
}

/** The title comes first, as a page of its own. */
export function lessonPages(lesson: string): LessonPage[] {
  let next = 1;
  return lesson.split(/^(?=## )/m).map((text) => {
    const line = next;
    next += text.split("\n").length - 1;
    return { text: text.replaceAll("\r", ""), line };
  });
}

/** A translated lesson keeps the pages of the English, each with its settings, facts and formulas. */
export function lessonMismatches(pages: LessonPage[], originals: LessonPage[], file: string): string[] {
  if (pages.length !== originals.length) return [`${file}:1: the English has ${originals.length - 1} pages`];
  const kept = (text: string): string[] => [...(text.match(/^\?\S*$/gm) ?? []), ...fixedParts(text)];
  return pages.flatMap(({ text, line }, i) => {
    const problems = differences(kept(text), kept(originals[i]?.text ?? "")).map((it) => `${file}:${line}: ${it}`);
    try {
      markupOf(text, "block");
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      problems.push(`${file}:${line + error.line}: ${error.message}`);
    }
    return problems;
  });
}
