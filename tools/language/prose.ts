/** Holds the prose of a language's tour to the English. Go has held it to the scripts already. */
import type { WrittenBlock, WrittenChapter } from "../build/tour.ts";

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
function fixedParts(block: WrittenBlock): string[] {
  const parts = wordsOf(block).match(/\\.|\$\$[^$]*\$\$|\$[^$]*\$|\{[\w.]+\}/gs) ?? [];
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
    const [own, english] = [fixedParts(block), fixedParts(original.blocks[i] ?? block)];
    const lacking = english.filter((part) => !own.includes(part)).map((part) => `it lacks ${part}`);
    const extra = own.filter((part) => !english.includes(part)).map((part) => `the English has no ${part}`);
    return [...lacking, ...extra].map((problem) => `${file}:${block.line}: ${problem}`);
  });
}
