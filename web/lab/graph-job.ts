import type { Language } from "../base/language.ts";
import type { Job, Result } from "../stage/protocol.ts";
import { Remote } from "./remote.ts";
import { textIn } from "./words.ts";

export function startWorker(program: Uint8Array, language: Language): Remote {
  return new Remote(textIn(language), program);
}

/** Does one job of the stage in a worker of its own, which then gives its memory back. */
export async function doGraphJob(
  program: Uint8Array,
  job: Job,
  language: Language,
  signal: AbortSignal,
): Promise<Result> {
  const worker = startWorker(program, language);
  signal.addEventListener("abort", () => worker.end());
  try {
    return await worker.post<Result>({ graphJob: job });
  } finally {
    worker.end();
  }
}
