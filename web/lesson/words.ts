import { type Language, type TextLookup, textLookup } from "../base/language.ts";
import entries from "../generated/text/lesson.json";

export type Text = TextLookup<keyof typeof entries>;

export function textIn(language: Language): Text {
  return textLookup(entries, language);
}
