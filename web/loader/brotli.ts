/** Brotli makes the programs over a quarter smaller than gzip, but Chromium's DecompressionStream cannot read it. */
import init, { BrotliStreamResultCode, DecompressStream } from "brotli-dec-wasm/web";
import type { Bytes } from "./loader.ts";

/** The decoder copies its input and output in every call, so both come in small pieces. */
const [inputBytes, outputBytes] = [1 << 16, 1 << 19];

const sliceMilliseconds = 12;

/** Unlike a timer, a message is not slowed down in a hidden tab. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve)).then(() => port1.close());
}

/** Starts the decoder from its own wasm, which is gzipped. */
export async function startDecoder(gzipped: Bytes): Promise<void> {
  const wasm = new Response(gzipped.pipeThrough(new DecompressionStream("gzip")));
  await init({ module_or_path: await wasm.arrayBuffer() });
}

/** Decompresses bytes as they arrive. The decoder must have started. */
export function decompression(): TransformStream<Uint8Array, Uint8Array> {
  const decoder = new DecompressStream();
  let pausedAt = performance.now();
  let code = BrotliStreamResultCode.NeedsMoreInput;
  return new TransformStream({
    async transform(chunk, next): Promise<void> {
      for (let at = 0; at < chunk.length || code === BrotliStreamResultCode.NeedsMoreOutput; ) {
        if (code === BrotliStreamResultCode.ResultSuccess) throw new Error("Brotli: data after the end");
        const result = decoder.decompress(chunk.subarray(at, at + inputBytes), outputBytes);
        next.enqueue(result.buf);
        at += result.input_offset;
        code = result.code;
        result.free();
        // Bytes that are already here would otherwise be decoded in one long task.
        if (performance.now() - pausedAt < sliceMilliseconds) continue;
        await nextTask();
        pausedAt = performance.now();
      }
    },
    flush(): void {
      decoder.free();
      if (code !== BrotliStreamResultCode.ResultSuccess) throw new Error("Brotli: unexpected end of data");
    },
  });
}
