/** A Web Worker around wasm/lab. Its first message has the program and the wording; every other is a call, answered in order. */
import "go:wasm_exec";

declare function evenoutLab(call: unknown): unknown;

let started: Promise<void> | undefined;

async function start({ program, wording }: { program: Uint8Array<ArrayBuffer>; wording: unknown }): Promise<void> {
  const go = new Go();
  go.run((await WebAssembly.instantiate(program, go.importObject)).instance);
  evenoutLab({ wording });
}

addEventListener("message", async ({ data }) => {
  if (!started) {
    started = start(data);
    return;
  }
  try {
    await started;
    // A Go program that has panicked returns nothing.
    const answer = evenoutLab(data);
    if (answer === undefined || answer instanceof Error) throw answer ?? new Error("panic");
    postMessage({ answer });
  } catch (error) {
    postMessage({ failure: String(error) });
  }
});
