/** Turns the chapter files into what web/tour shows. Go checks all but the TeX. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { messageOf } from "../../web/base/dom.ts";
import type { Chapter, Span } from "../../web/tour/content.ts";
import { mathOf } from "./tour-math.ts";

interface WrittenSpan {
  kind: "text" | "strong" | "fact" | "math" | "display";
  text: string;
  line: number;
}

/** Throws on a mistake, with a message that starts with its file and line. */
export function compileTour(folder: string): Chapter[] {
  return checkedChapters(folder).map((chapter) => ({
    ...chapter,
    pages: chapter.pages.map((page) => ({
      ...page,
      blocks: page.blocks.map((block) =>
        "spans" in block
          ? { ...block, spans: block.spans.map((span) => compileSpan(span, join(folder, chapter.file))) }
          : block,
      ),
    })),
  }));
}

function checkedChapters(folder: string): Chapter<WrittenSpan>[] {
  const { status, stdout, stderr } = spawnSync("go", ["run", "./tools/tourspec", folder], { encoding: "utf8" });
  if (status === 0) return JSON.parse(stdout);
  throw mistake(stderr.replace(/^exit status.*/m, "").replace(/^\d.*?:\d+: /gm, (place) => join(folder, place)));
}

function compileSpan({ kind, text, line }: WrittenSpan, file: string): Span {
  if (kind !== "math" && kind !== "display") return { kind, text: unbroken(text) };
  try {
    return { kind: "math", tree: mathOf(text, kind === "display") };
  } catch (error) {
    throw mistake(`${file}:${line}: ${messageOf(error).trim()}`);
  }
}

/** Keeps “ĥ = 25” on one line. */
function unbroken(text: string): string {
  return text.replace(/ ([=<>≤≥≈]) /g, "\u00a0$1\u00a0");
}

/** The author of a chapter has no use for the build's own stack. */
function mistake(message: string): Error {
  const error = new Error(message.trim());
  error.stack = error.message;
  return error;
}
