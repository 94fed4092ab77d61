import { type Language, numberFormat } from "../base/language.ts";
import type { Wording } from "./protocol.ts";

/** A language as a Go program takes it. Go writes too many numbers to ask Intl for each, so it gets the marks. */
export function wordingOf(language: Language): Wording {
  const format = numberFormat(language);
  const mark = (type: string, number: number): string =>
    format.formatToParts(number).find((part) => part.type === type)?.value ?? "";
  return {
    locale: language.locale,
    entries: language.entries,
    group: mark("group", 1e6),
    point: mark("decimal", 0.5),
    ungrouped: mark("group", 1000) ? 3 : 4,
  };
}
