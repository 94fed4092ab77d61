/** The snippet for each place that the Embed dialog offers. Its steps are in embed.properties, and both in docs/embedding.md. */

import { h } from "../base/dom.ts";
import entries from "../generated/text/embed.json";
import { params, type SettingName } from "../stage/fields.ts";
import type { Field } from "../stage/protocol.ts";
import type { Text } from "./embed-words.ts";

/** What a snippet is to show, and where the site is. */
export interface Embedding {
  t: Text;
  fields: Field[];
  scriptUrl: string;
  pageUrl: string;
  /** Markup of a picture, for inside the element's tag. */
  poster?: string;
}

interface Recipe {
  snippet(embedding: Embedding): string;
  /** The settings go to a server in a query, which has a greatest length. */
  inQuery?: true;
}

const frameHeight = 600;

export const recipes = {
  page: { snippet: (e) => `${script(e)}\n${element(e)}` },
  frame: { snippet: (e) => iframe(e, `${e.pageUrl}?${queryOf(e)}`), inQuery: true },
  moodle: { snippet: (e) => iframe(e, `${e.pageUrl}?${queryOf(e)}`), inQuery: true },
  canvas: { snippet: (e) => iframe(e, `/courses/COURSE/files/FILE/download#${queryOf(e)}`) },
  pandoc: { snippet: (e) => fenced("{=html}", `${script(e, ' data-external="1"')}\n${element(e)}`) },
  jupyter: { snippet: (e) => notebookFrame(`/files/evenout.html#${queryOf(e)}`) },
  jupyterHub: { snippet: (e) => notebookFrame(`${e.pageUrl}#${queryOf(e)}`) },
  sphinx: { snippet: (e) => `.. raw:: html\n\n   ${element(e)}` },
  jupyterBook: { snippet: (e) => fenced("{raw} html", element(e)) },
  mkdocs: { snippet: (e) => `<div>${element(e)}</div>` },
  reveal: { snippet: (e) => `<section>\n  ${script(e)}\n  ${element(e)}\n</section>` },
  react: { snippet: (e) => `import "evenout";\n\nexport const Figure = () => <even-out${props(e)} />;` },
  vite: { snippet: (e) => `<script type="module">import "evenout";</script>\n${element(e, "")}` },
  vitepress: { snippet: (e) => `<script setup>\nimport "evenout";\n</script>\n\n<div v-pre>${element(e, "")}</div>` },
} satisfies Record<string, Recipe>;

export type Place = keyof typeof recipes;

/** The steps for a place, as items of a list. */
export function stepsOf(t: Text, place: Place): HTMLElement[] {
  const keys = Object.keys(entries).filter((key) => key.startsWith(`embed.${place}.`));
  return keys
    .sort()
    .map((key) => t(key as keyof typeof entries, { site: t("embed.step.site"), npm: t("embed.step.npm") }))
    .map(stepItem);
}

/** Code stands between backticks. */
function stepItem(step: string): HTMLElement {
  return h("li", {}, ...step.split("`").map((part, i) => (i % 2 ? h("code", {}, part) : part)));
}

/** It stays on one line, since an empty line would end a block of HTML in Markdown. */
function quoted(value: string): string {
  return `"${value.replace(/[&"<>\r\n]/g, (sign) => (sign === "&" ? "&amp;" : `&#${sign.charCodeAt(0)};`))}"`;
}

export function queryOf({ fields }: Embedding): string {
  const isVerbatim = (name: string): boolean => "verbatim" in (params[name as SettingName] ?? {});
  return fields.map(({ name, value }) => `${name}=${isVerbatim(name) ? encodeURIComponent(value) : value}`).join("&");
}

function script({ scriptUrl }: Embedding, attributes = ""): string {
  return `<script src=${quoted(scriptUrl)}${attributes}></script>`;
}

function element({ t, fields, poster = "" }: Embedding, content = t("embed.fallback")): string {
  const attributes = fields.map(({ name, value }) => ` ${name}=${quoted(value)}`).join("");
  // Vue, Jekyll and other site generators would evaluate a node's name that has braces.
  return `<even-out${attributes}>${poster}${content}</even-out>`.replaceAll("{", "&#123;");
}

function props({ fields }: Embedding): string {
  return fields.map(({ name, value }) => ` ${name}=${/^[\d.]+$/.test(value) ? `{${value}}` : quoted(value)}`).join("");
}

function iframe({ t }: Embedding, address: string): string {
  const size = `width="100%" height="${frameHeight}"`;
  return `<iframe src=${quoted(address)} title=${quoted(t("embed.title"))} ${size} allow="fullscreen" style="border:0"></iframe>`;
}

function notebookFrame(address: string): string {
  return `from IPython.display import IFrame\nIFrame(${JSON.stringify(address)}, width="100%", height=${frameHeight})`;
}

function fenced(language: string, content: string): string {
  return `\`\`\`${language}\n${content}\n\`\`\``;
}
