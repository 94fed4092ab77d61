/** The text of the single file, which plays a lesson that is handed out. */
import { toBase85 } from "./base85.ts";
import type { Bytes, PackedName } from "./loader.ts";

/** Fills the single file's empty places with the packed files that a site has anyway. */
export async function filledPlayer(hollow: string, open: (name: PackedName) => Promise<Bytes>): Promise<string> {
  const places = /id="([\w-]+)-program">(?=<\/script>)/g;
  const texts = new Map<string | undefined, string>();
  for (const [, name] of hollow.matchAll(places)) {
    const bytes = await new Response(await open(name as PackedName)).arrayBuffer();
    texts.set(name, toBase85(new Uint8Array(bytes)));
  }
  return hollow.replace(places, (place, name: string) => place + texts.get(name));
}

/** Lets the single file copy itself. Call it before anything changes the document. */
export function ownSource(): () => Promise<string> {
  const start = document.documentElement.outerHTML.replace(/<\/body><\/html>$/, "");
  return async () => {
    // These come after the script, so the browser had not read them yet.
    const rest = document.querySelectorAll('script[id$="-program"], #third-party-notices');
    return `<!doctype html>\n${start}\n${[...rest].map((tag) => tag.outerHTML).join("\n")}\n</body></html>\n`;
  };
}
