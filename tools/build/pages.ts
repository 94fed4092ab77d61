import type { Catalogue } from "./generate.ts";
import { read } from "./tools.ts";

function escaped(text: string): string {
  return text.replace(/[&"<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Fills assets/page.html with its wording, its icon, and the tags for its style and script. */
export function page(text: Catalogue, iconUrl: string, style: string, script: string): string {
  const values: Catalogue = { ...text, icon: iconUrl };
  return read("assets/page.html")
    .replace(/\{([\w.]+)\}/g, (_, key: string) => {
      if (values[key] === undefined) throw new Error(`assets/page.html: the catalogue has no entry ${key}`);
      return escaped(values[key]);
    })
    .replace(/<!-- (style|script) -->/g, (_, slot: string) => (slot === "style" ? style : script));
}

/**
 * The tag of the page's script. If the script does not load, its handler puts the cause in the page.
 * A policy that blocks the script blocks the handler too, which leaves the sentence about policies.
 */
export function scriptTag(url: string): string {
  const cause =
    "/^(data|about):/.test(location)?'inlined':origin=='null'&&location.protocol!='file:'?'sandbox':'missing'";
  return `<script src="${url}" data-evenout onerror="unstarted.textContent=unstarted.dataset[${escaped(cause)}]"></script>`;
}

export function singleFile(
  text: Catalogue,
  css: string,
  poster: string,
  js: string,
  packedPrograms: Record<string, string>,
  notices: string,
): string {
  const data = (id: string, content: string): string => `<script type="text/plain" id="${id}">${content}</script>`;
  const packed = Object.entries(packedPrograms).map(([name, asText]) => data(`${name}-program`, asText));
  const icon = `data:image/svg+xml,${encodeURIComponent(read("assets/icon.svg").trim())}`;
  // Inside a script, these two would change how HTML looks for its end.
  const script = `<script>${js.replace(/<(!--|script)/gi, "\\x3c$1")}</script>`;
  return page(
    text,
    icon,
    `<style>${css}</style>`,
    [poster, script, ...packed, data("third-party-notices", notices)].join("\n"),
  );
}
