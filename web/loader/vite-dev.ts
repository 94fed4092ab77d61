/**
 * The dev server of Vite 5 to 7 copies a package's script into a cache folder, and leaves
 * the files beside it behind. Asked for a file as a module, it tells where that file is.
 */
import { Failure } from "./failure.ts";

const clientPath = "@vite/client";

/** Returns the address of a file of the package, which is `url` anywhere but in that cache folder. */
export async function outsideViteCache(url: URL): Promise<URL> {
  const client = document.querySelector<HTMLScriptElement>(`script[src$="${clientPath}"]`);
  const file = /\/deps\/([^/]+)$/.exec(url.pathname)?.[1];
  if (!client || !file) return url;
  const question = client.src.replace(clientPath, `@id/evenout/dist/${file}?import&url`);
  const answer = await fetch(question).then((response) => response.text(), String);
  const path = /^export default "(.+?)"/.exec(answer)?.[1];
  if (!path) throw new Failure("vite");
  return new URL(path, client.src);
}
