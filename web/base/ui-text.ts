import entries from "../generated/text/ui.json";
import { textLookup } from "./format.ts";

export type Key = keyof typeof entries;

export const t = textLookup(entries);

/** Names a value of a setting, such as a mode; the value itself if the catalogue has no name. */
export function nameOf(setting: string, value: string): string {
  const key = `ui.${setting}.${value}`;
  return key in entries ? t(key as Key) : value;
}
