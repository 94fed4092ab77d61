/** Finds the text that the setting `lesson` stands for. */
import type { Language } from "../base/language.ts";
import intro from "../generated/intro.json";
import { params } from "../stage/fields.ts";
import { type Text, textIn } from "./words.ts";

export interface Source {
  /** A file's bytes are still to be decoded. */
  content: string | Blob;
  /** What its relative links and images start from. */
  base: string;
}

export async function sourceOf(setting: string, language: Language): Promise<Source> {
  const [word, base] = [setting.trim(), document.baseURI];
  if (word === "intro") return { content: language.intro ?? intro, base };
  const isAddress = /^([^#\s]\S*|[^#\n].*\.md)$/.test(word);
  return isAddress ? download(word, textIn(language)) : { content: setting, base };
}

async function download(address: string, t: Text): Promise<Source> {
  const value = address.length > 200 ? `${address.slice(0, 200)}…` : address;
  // An author expects to see what she has just uploaded.
  const response = await fetch(address, { cache: "no-cache" }).catch(() => undefined);
  if (!response) throw new Error(t("lesson.unreachable", { value }));
  if (!response.ok || !response.body) throw new Error(t("lesson.notFound", { value, status: String(response.status) }));
  return { content: await limited(response.body, t), base: response.url };
}

/** Stops reading as soon as there is more than a lesson may have. */
export async function limited(bytes: ReadableStream<Uint8Array<ArrayBuffer>>, t: Text): Promise<Blob> {
  const [reader, { max }] = [bytes.getReader(), params.lesson];
  const chunks: BlobPart[] = [];
  let size = 0;
  for (;;) {
    const { value } = await reader.read();
    if (!value) return new Blob(chunks);
    size += value.length;
    if (size > max) {
      await reader.cancel();
      throw new Error(t("lesson.fileTooLong", { max }));
    }
    chunks.push(value);
  }
}
