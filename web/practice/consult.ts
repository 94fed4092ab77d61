import type { LabWorker, Shell } from "../controls/shell.ts";
import type { Call, Screen } from "../generated/practice.ts";

/** The program keeps nothing between calls, so the figures of a page share one worker for each language. */
const workers = new Map<string, LabWorker>();

/** Asks Go for a screen. Rejects if the call is refused. */
export async function consult({ loader, language }: Shell, call: Call): Promise<Screen> {
  const tag = language.regional ?? language.code;
  const [lab, program] = await Promise.all([loader.part("lab"), loader.program("lab")]);
  let worker = workers.get(tag);
  if (!worker?.alive) {
    worker = lab.startWorker(program.bytes, language);
    workers.set(tag, worker);
  }
  const screen: Screen = JSON.parse(await worker.post<string>({ practice: JSON.stringify(call) }));
  if (screen.refusal) throw new Error(screen.refusal);
  return screen;
}
