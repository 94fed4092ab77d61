/** Turns the chapter files into what web/tour shows. Go checks all but the Markdown and the TeX. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { messageOf } from "../../web/base/dom.ts";
import type { Block, Chapter } from "../../web/tour/content.ts";
import { LineError, markupOf } from "./tour-markdown.ts";

type WrittenBlock = Pick<Block, "kind" | "id"> & { summary: string; markdown: string; line: number };

/** Throws on a mistake, with a message that starts with its file and line. */
export function compileTour(folder: string, language = "en"): Chapter[] {
  return checkedChapters(folder, language).map(({ proseFile, ...chapter }) => ({
    ...chapter,
    pages: chapter.pages.map((page) => ({
      ...page,
      blocks: page.blocks.map((block) => compileBlock(block, join(folder, proseFile))),
    })),
  }));
}

function checkedChapters(folder: string, language: string): (Chapter<WrittenBlock> & { proseFile: string })[] {
  const command = ["run", "./tools/tourspec", folder, language];
  const { status, stdout, stderr } = spawnSync("go", command, { encoding: "utf8" });
  if (status === 0) return JSON.parse(stdout);
  const placed = stderr.replace(/^\S+\.(tour|md)\S*:\d+: /gm, (place) => join(folder, place));
  throw mistake(placed.replace(/^exit status.*/m, ""));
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
