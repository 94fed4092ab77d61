import entries from "../generated/text/ui.json";
import { textLookup } from "./format.ts";

export type Key = keyof typeof entries;

export const t = textLookup(entries);

/** Names a value of a setting, such as a mode. */
export function nameOf(setting: string, value: string): string {
  return t(`ui.${setting}.${value}` as Key);
}
