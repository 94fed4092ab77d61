import { english } from "../base/language.ts";
import languages from "../generated/languages.json";

/** Returns the code of the first tag that the build has a language for, whatever its region, or else English. */
export function firstKnown(tags: readonly string[]): string {
  const codes = tags.map((tag) => tag.trim().toLowerCase().split(/[-_]/)[0]);
  return codes.find((code) => languages.some((language) => language.code === code)) ?? english.code;
}
