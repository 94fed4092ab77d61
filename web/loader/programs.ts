import { sizes } from "build:files";
import { Signal } from "../base/signal.ts";
import { Failure } from "./failure.ts";
import type { Loader, Program, ProgramName } from "./loader.ts";

type Bytes = ReadableStream<Uint8Array>;

/** Makes a loader's `program` from a way to open each program's bytes. */
export function programs(open: (name: ProgramName, cache: RequestCache) => Promise<Bytes>): Loader["program"] {
  const loads = new Map<ProgramName, { done: Promise<Program>; progress: Signal<number> }>();
  return async (name, onProgress = () => {}) => {
    let load = loads.get(name);
    if (!load) {
      checkSupport();
      const progress = new Signal<number>();
      const compileFrom = (stream: Bytes): Promise<Program> => compile(stream, sizes[name], progress);
      // A name carries its file's hash, so any cached copy will do, unless it is damaged.
      const done = open(name, "force-cache").then((stream) =>
        compileFrom(stream).catch(() => open(name, "reload").then(compileFrom)),
      );
      load = { progress, done };
      loads.set(name, load);
      load.done.catch(() => loads.delete(name));
    }
    return load.done.finally(load.progress.watch(onProgress));
  };
}

export async function download(url: URL, firstChoice: RequestCache): Promise<Bytes> {
  const get = (cache: RequestCache): Promise<Response | null> => fetch(url, { cache }).catch(() => null);
  let response = await get(firstChoice);
  // The cache may also have kept an error.
  if (response && !response.ok) response = await get("reload");
  if (response?.ok && response.body) return response.body;
  throw new Failure("download", response ? `${url} (${response.status})` : String(url));
}

/** Opens a program that is gzipped and in base64. */
export function unpack(base64: string): Bytes {
  let binary: string;
  try {
    binary = atob(base64);
  } catch (error) {
    throw new Failure("corrupt", String(error));
  }
  const packed = new Uint8Array(binary.length);
  for (let i = 0; i < packed.length; i++) packed[i] = binary.charCodeAt(i);
  return new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
}

function checkSupport(): void {
  if (typeof WebAssembly !== "object") throw new Failure("webassembly");
  try {
    new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]));
  } catch {
    throw new Failure("wasmPolicy");
  }
}

/** Compiles the bytes as they arrive, whatever type the server gave them. */
async function compile(stream: Bytes, size: number, progress: Signal<number>): Promise<Program> {
  const bytes = new Uint8Array(size);
  let arrived = 0;
  const keep = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next): void {
      bytes.set(chunk, arrived);
      arrived += chunk.length;
      progress.set(arrived / size);
      next.enqueue(chunk);
    },
  });
  try {
    const response = new Response(stream.pipeThrough(keep), { headers: { "Content-Type": "application/wasm" } });
    return { module: await WebAssembly.compileStreaming(response), bytes };
  } catch (error) {
    throw new Failure("corrupt", String(error));
  }
}
