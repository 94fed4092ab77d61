import { type Language, type TextLookup, textLookup } from "../base/language.ts";
import entries from "../generated/text/lab.json";

type Key = keyof typeof entries;
export type Text = TextLookup<Key>;

export function textIn(language: Language): Text {
  return textLookup(entries, language);
}

/** Looks up the words for a name that comes from Go. */
export function wordsFor(t: Text, kind: "title" | "question" | "field", name: string): string {
  return t(`lab.${kind}.${name}` as Key);
}
