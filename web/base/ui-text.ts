import entries from "../generated/text/ui.json";
import { type Language, type TextLookup, textLookup } from "./language.ts";

export type Key = keyof typeof entries;
export type Text = TextLookup<Key>;

export function textIn(language: Language): Text {
  return textLookup(entries, language);
}

/** Names a value of a setting, such as a mode. */
export function nameOf(t: Text, setting: string, value: string): string {
  return t(`ui.${setting}.${value}` as Key);
}
