import { sizes } from "build:files";
import { Signal } from "../base/signal.ts";
import { fromBase85 } from "./base85.ts";
import { decompression, startDecoder } from "./brotli.ts";
import { Failure } from "./failure.ts";
import type { Bytes, Loader, PackedName, Program, ProgramName } from "./loader.ts";

const progressSteps = 10;

export type Open = (name: PackedName, cache: RequestCache) => Promise<Bytes>;

/** Makes a loader's `program` from a way to open the packed files. */
export function programs(open: Open): Loader["program"] {
  const loads = new Map<ProgramName, { done: Promise<Program>; progress: Signal<number> }>();
  let decoder: Promise<void> | undefined;
  const fetchAndCompile = async (name: ProgramName, progress: Signal<number>): Promise<Program> => {
    decoder ??= readPacked(open, "decoder", startDecoder);
    const started = decoder;
    started.catch(() => (decoder = undefined));
    return readPacked(open, name, (stream) => started.then(() => compile(stream, sizes[name], progress)));
  };
  return async (name, onProgress = () => {}) => {
    let load = loads.get(name);
    if (!load) {
      checkSupport();
      const progress = new Signal<number>();
      load = { progress, done: fetchAndCompile(name, progress) };
      loads.set(name, load);
      load.done.catch(() => loads.delete(name));
    }
    return load.done.finally(load.progress.watch(onProgress));
  };
}

/** A name carries its file's hash, so any cached copy will do, unless it is damaged. */
export async function readPacked<T>(open: Open, name: PackedName, read: (stream: Bytes) => Promise<T>): Promise<T> {
  let damage: unknown;
  for (const cache of ["force-cache", "reload"] as const) {
    try {
      return await read(await open(name, cache));
    } catch (error) {
      if (error instanceof Failure) throw error;
      damage = error;
    }
  }
  throw new Failure("corrupt", String(damage));
}

export async function download(url: URL, firstChoice: RequestCache): Promise<Bytes> {
  const get = (cache: RequestCache): Promise<Response | null> => fetch(url, { cache }).catch(() => null);
  let response = await get(firstChoice);
  // The cache may also have kept an error.
  if (response && (!response.ok || isWebPage(response))) response = await get("reload");
  if (response?.ok && isWebPage(response)) throw new Failure("webPage", String(url));
  if (response?.ok && response.body) return response.body;
  throw new Failure("download", response ? `${url} (${response.status})` : String(url));
}

function isWebPage(response: Response): boolean {
  return response.headers.get("Content-Type")?.startsWith("text/html") ?? false;
}

/** Opens a file that had to travel as text, inside a script or a page. */
export function fromText(base85: string): Bytes {
  return new Blob([fromBase85(base85)]).stream();
}

function checkSupport(): void {
  if (typeof WebAssembly !== "object") throw new Failure("webassembly");
  try {
    new WebAssembly.Module(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]));
  } catch {
    throw new Failure("wasmPolicy");
  }
}

/** Decompresses and compiles a program while it downloads, whatever type the server gave it. */
async function compile(stream: Bytes, size: number, progress: Signal<number>): Promise<Program> {
  const bytes = new Uint8Array(size);
  let arrived = 0;
  const keep = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next): void {
      bytes.set(chunk, arrived);
      arrived += chunk.length;
      // Each change of a progress bar costs a frame.
      const share = Math.floor((progressSteps * arrived) / size) / progressSteps;
      if (share !== progress.value) progress.set(share);
      next.enqueue(chunk);
    },
  });
  const wasm = stream.pipeThrough(decompression()).pipeThrough(keep);
  const response = new Response(wasm, { headers: { "Content-Type": "application/wasm" } });
  return { module: await WebAssembly.compileStreaming(response), bytes };
}
