import { files } from "build:files";
import { Failure } from "./failure.ts";
import { languages } from "./languages.ts";
import type { Bytes, Loader, PackedName, PartName } from "./loader.ts";
import { filledPlayer } from "./player.ts";
import { download, fromText, programs } from "./programs.ts";

/** Finds the files beside the running script, in whatever folder that is. */
export function hostedLoader(pageUrl?: string | null): Loader<Record<PartName, never>> {
  const script = (document.currentScript ??
    document.querySelector('script[src*="embed.js"]')) as HTMLScriptElement | null;
  // A tool that makes documents self-contained puts the script's text, or a data: address, in its place.
  const inlined = !script?.src || script.src.startsWith("data:");
  const ownUrl = inlined ? document.baseURI : script.src;
  const nonce = script?.nonce ?? "";
  const beside = (file = ""): URL => new URL(file, ownUrl);

  const missing = async (error: unknown): Promise<never> => {
    if (inlined) throw new Failure("inlined");
    // This script may be a cached one of an earlier release, whose files are gone.
    // A reload would not ask for it again, so the cache is brought up to date here.
    await fetch(ownUrl, { cache: "reload", mode: "no-cors", credentials: "include" })
      .then((response) => response.blob())
      .catch(() => {});
    throw error;
  };
  const open = (name: PackedName, cache: RequestCache): Promise<Bytes> =>
    download(beside(files[name]), cache).catch((failure: unknown) =>
      receive<string>(beside(files[`${name}Packed`]), nonce).then(fromText, () => missing(failure)),
    );
  // Each run of a part's script would start with new state, and needs the server.
  const parts = new Map<PartName, Promise<never>>();
  const part = (name: PartName): Promise<never> => {
    const load = parts.get(name) ?? receive<never>(beside(files[`${name}Part`]), nonce).catch(missing);
    parts.set(name, load);
    load.catch(() => parts.delete(name));
    return load;
  };

  return {
    program: programs(open),
    language: languages(open),
    part,
    player: async () =>
      filledPlayer(await receive<string>(beside(files.player), nonce).catch(missing), (name) => open(name, "default")),
    frameScript: { url: beside(files.frame).href, nonce },
    pageUrl: pageUrl === undefined ? beside("index.html").href : pageUrl,
    embedUrl: beside("embed.js").href,
    manualUrl: inlined ? null : beside("manual/").href,
  };
}

/**
 * Runs a script that leaves a value on its own element. Unlike fetch and import, a
 * classic script loads from a disk, into a sandbox, and from a server without CORS.
 */
async function receive<T>(url: URL, nonce: string): Promise<T> {
  const script: HTMLScriptElement & { delivery?: T } = document.createElement("script");
  await new Promise((resolve) => {
    script.dataset.evenout = "";
    Object.assign(script, { nonce, src: url.href, onload: resolve, onerror: resolve });
    document.head.append(script);
  }).catch(() => {});
  script.remove();
  if (script.delivery === undefined) throw new Failure("download", url.href);
  return script.delivery;
}
