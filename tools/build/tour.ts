/** Turns the chapter files into what web/tour shows. Go checks all but the Markdown and the TeX. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { messageOf } from "../../web/base/dom.ts";
import type { Block, Chapter } from "../../web/tour/content.ts";
import { LineError, markupOf } from "./tour-markdown.ts";

export type WrittenBlock = Pick<Block, "kind" | "id"> & { summary: string; markdown: string; line: number };

/** A chapter as Go has read it. `proseFile` and `problem` name files by their whole path. */
export type WrittenChapter = Chapter<WrittenBlock> & { proseFile: string; problem: string };

export const scriptFolder = "assets/tour";

/** Throws on a mistake, with a message that starts with its file and line. */
export function compileTour(scripts: string, prose: string): Chapter[] {
  return readTours(scripts, [prose]).flat().map(compileChapter);
}

/** Returns the chapters for each folder of prose. */
export function readTours(scripts: string, proseFolders: string[]): WrittenChapter[][] {
  const command = ["run", "./tools/tourspec", scripts, ...proseFolders];
  const { status, stdout, stderr } = spawnSync("go", command, { encoding: "utf8", maxBuffer: 1 << 28 });
  if (status !== 0) throw mistake(`${scripts}: ${stderr.replace(/^exit status.*/m, "")}`);
  const tours: WrittenChapter[][] = JSON.parse(stdout);
  return proseFolders.map((prose, i) =>
    (tours[i] ?? []).map((chapter) => ({
      ...chapter,
      proseFile: join(prose, chapter.proseFile),
      problem: chapter.problem.replace(/^\S+\.(tour|md):/, (file, ending) =>
        join(ending === "md" ? prose : scripts, file),
      ),
    })),
  );
}

export function compileChapter({ proseFile, problem, ...chapter }: WrittenChapter): Chapter {
  if (problem) throw mistake(problem);
  return {
    ...chapter,
    pages: chapter.pages.map((page) => ({
      ...page,
      blocks: page.blocks.map((block) => compileBlock(block, proseFile)),
    })),
  };
}

function compileBlock({ kind, id, summary, markdown, line }: WrittenBlock, file: string): Block {
  const isLabel = ["option", "action", "button", "slider"].includes(kind);
  try {
    return {
      kind,
      id,
      summary: markupOf(summary, "inline"),
      content: markupOf(markdown, isLabel ? "inline" : "block"),
    };
  } catch (error) {
    throw mistake(`${file}:${line + (error instanceof LineError ? error.line : 0)}: ${messageOf(error)}`);
  }
}

/** The author of a chapter has no use for the build's own stack. */
function mistake(message: string): Error {
  const error = new Error(message.trim());
  error.stack = error.message;
  return error;
}
