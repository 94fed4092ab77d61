/**
 * The dev server of Vite 5 to 7 copies a package's script into a cache folder, and leaves
 * the files beside it behind. It also serves the original, whose imports tell where they are.
 */
import { Failure } from "./failure.ts";

const clientPath = "@vite/client";
let packageFolder: string | undefined;

/** Returns the address of a file of the package, which is `url` anywhere but in that cache folder. */
export async function outsideViteCache(url: URL): Promise<URL> {
  const client = document.querySelector<HTMLScriptElement>(`script[src$="${clientPath}"]`);
  const file = /\/deps\/([^/]+)$/.exec(url.pathname)?.[1];
  if (!client || !file) return url;
  packageFolder ??= await findPackageFolder(client.src.replace(clientPath, "@id/evenout/dist/module.js"));
  return new URL(packageFolder + file, client.src);
}

async function findPackageFolder(originalUrl: string): Promise<string> {
  const source = await fetch(originalUrl).then((response) => response.text(), String);
  const folder = /"(\/[^"]*\/)module-\w+\.js/.exec(source)?.[1];
  if (!folder) throw new Failure("vite");
  return folder;
}
