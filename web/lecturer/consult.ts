import type { LabWorker, Shell } from "../controls/shell.ts";
import type { Call, Result } from "../generated/class.ts";

/** Rejects if Go refuses the call. */
export type Consult = (call: Pick<Call, "task" | "fields"> & Partial<Call>) => Promise<Result>;

/** Keeps a worker until the dialog closes. */
export function consultFor(shell: Shell, dialog: HTMLDialogElement): Consult {
  let worker: LabWorker | undefined;
  dialog.addEventListener("close", () => worker?.end());
  shell.lifetime.addEventListener("abort", () => worker?.end());
  return async (call) => {
    const [lab, program] = await Promise.all([shell.loader.part("lab"), shell.loader.program("lab")]);
    if (!worker?.alive) worker = lab.startWorker(program.bytes, shell.language);
    const result: Result = JSON.parse(await worker.post<string>({ class: JSON.stringify(call) }));
    if (result.refusal) throw new Error(result.refusal);
    return result;
  };
}
