import { type Language, type TextLookup, textLookup } from "../base/language.ts";
import entries from "../generated/text/author.json";

type Key = keyof typeof entries;
export type Text = TextLookup<Key>;

export function textIn(language: Language): Text {
  return textLookup(entries, language);
}
