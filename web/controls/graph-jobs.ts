import { messageOf } from "../base/dom.ts";
import type { Job, Result } from "../stage/protocol.ts";
import type { Shell } from "./shell.ts";

/** A slider asks for a new graph in every frame, and only the last one is worth a worker. */
const settleMilliseconds = 200;

/** Has workers do what the stage asks for: reading a graph, and computing its λ₂ and layout. */
export function serveGraphJobs(shell: Shell): void {
  const running = new Map<Job["kind"], AbortController>();
  const run = async (job: Job, signal: AbortSignal, replaces: boolean): Promise<Result> => {
    if (replaces) await new Promise((resolve) => setTimeout(resolve, settleMilliseconds));
    const [lab, program] = await Promise.all([shell.loader.part("lab"), shell.loader.program("lab")]);
    signal.throwIfAborted();
    return lab.doGraphJob(program.bytes, job, shell.language, signal);
  };
  shell.figure.jobs.watch(async (job) => {
    const [earlier, own] = [running.get(job.kind), new AbortController()];
    earlier?.abort();
    running.set(job.kind, own);
    const result = await run(job, own.signal, earlier !== undefined).catch((error: unknown) => ({
      id: job.id,
      error: messageOf(error),
    }));
    if (own.signal.aborted) return;
    running.delete(job.kind);
    // A stage that has failed says so itself.
    shell.figure.call("graphResult", { result, quiet: true }).catch(() => {});
  });
}
