import { textLookup } from "../base/format.ts";
import entries from "../generated/text/lab.json";

type Key = keyof typeof entries;

export const t = textLookup(entries);

/** Looks up the words for a name that comes from Go. */
export function wordsFor(kind: "title" | "question" | "field", name: string): string {
  return t(`lab.${kind}.${name}` as Key);
}
