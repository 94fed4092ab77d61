/** Asks the stage for drawings, clips and moves, which it makes a slice at a time. */
import type { Figure } from "./figure.ts";
import type { Answers, File as DrawnFile, Field } from "./protocol.ts";

type Sliced = "drawing" | "frame" | "moves" | "slides";

export interface Oversight {
  signal?: AbortSignal;
  /** Is called with the share that is done. */
  onProgress?(share: number): void;
}

/** Yields one answer after another about the same export, until the caller leaves the loop. */
export async function* answersTo<Op extends Sliced>(
  figure: Figure,
  op: Op,
  options: Field[],
  { signal, onProgress }: Oversight,
): AsyncGenerator<Answers[Op], never> {
  const name = Math.random().toString(36);
  try {
    for (let again = false; ; again = true) {
      const answer = (await figure.ask<Sliced>(op, { name, again, options })) as Answers[Op];
      signal?.throwIfAborted();
      onProgress?.(answer.progress);
      yield answer;
    }
  } finally {
    // A stage that has failed has forgotten the export anyway.
    figure.ask("abandon", { name }).catch(() => {});
  }
}

export async function draw(figure: Figure, options: Field[], oversight: Oversight = {}): Promise<DrawnFile> {
  const answers = answersTo(figure, "drawing", options, oversight);
  for await (const { file } of answers) if (file) return file;
  throw new Error("The answers about a drawing never end.");
}

/** Every token's moves up to the step on show, as CSV. */
export async function moves(figure: Figure, oversight: Oversight): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const { csv, progress } of answersTo(figure, "moves", [], oversight)) {
    parts.push(new Blob([csv]));
    if (progress === 1) break;
  }
  return new Blob(parts, { type: "text/csv" });
}
