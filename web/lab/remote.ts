import { wordingOf } from "../stage/wording.ts";
import type { Answers, Call } from "./protocol.ts";
import type { Text } from "./words.ts";
import source from "./worker.ts?source";

let scriptUrl: string | undefined;

/** The lab's Go program in a worker of its own. */
export class Remote {
  private readonly worker: Worker;
  private readonly waiting: { resolve(answer: never): void; reject(error: Error): void }[] = [];
  private failure: Error | undefined;

  constructor(t: Text, program: Uint8Array) {
    // A blob and plain bytes work under file:// and in sandboxes, where a URL or a compiled module would not.
    scriptUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    this.worker = new Worker(scriptUrl);
    this.worker.addEventListener("error", () => this.end(new Error(t("lab.noWorker"))));
    this.worker.addEventListener("message", ({ data }) => {
      if ("failure" in data) this.end(new Error(t("lab.crashed", { cause: data.failure })));
      else this.waiting.shift()?.resolve(data.answer as never);
    });
    this.worker.postMessage({ program, wording: wordingOf(t.language) });
  }

  get alive(): boolean {
    return !this.failure;
  }

  call<Name extends keyof Answers>(method: Name, args: Partial<Call>): Promise<Answers[Name]> {
    return this.post({ ...args, method });
  }

  post<Answer>(message: object): Promise<Answer> {
    if (this.failure) return Promise.reject(this.failure);
    this.worker.postMessage(message);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  /** Stops the worker at once. Its open and later calls fail. */
  end(failure = new Error("ended")): void {
    this.failure ??= failure;
    this.worker.terminate();
    for (const call of this.waiting.splice(0)) call.reject(failure);
  }
}
