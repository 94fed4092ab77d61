/**
 * The dev server of Vite 5 to 7 copies a package's script into a cache folder, and leaves
 * the files beside it behind. Vite's own client script tells where node_modules is served.
 */
import { Failure } from "./failure.ts";

/** Returns the address of a file of the package, which is `url` anywhere but in that cache folder. */
export async function outsideViteCache(url: URL): Promise<URL> {
  const client = document.querySelector<HTMLScriptElement>('script[src$="@vite/client"]');
  const file = /\/deps\/([^/]+)$/.exec(url.pathname)?.[1];
  if (!client || !file) return url;
  const source = await fetch(client.src).then((response) => response.text(), String);
  const modules = /import ["']([^"']*?\/node_modules\/)/.exec(source)?.[1];
  const original = new URL(`${modules}evenout/dist/${file}`, client.src);
  const found = modules ? await fetch(original, { method: "HEAD" }).catch(() => null) : null;
  // For a missing file, the dev server sends the site's index.html.
  if (!found?.ok || found.headers.get("Content-Type")?.includes("html")) throw new Failure("vite");
  return original;
}
