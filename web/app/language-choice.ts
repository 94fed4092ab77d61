import { english } from "../base/language.ts";
import languages from "../generated/languages.json";

/** Returns the code of the first tag that the build has a language for, whatever its region, or else English. */
export function firstKnown(tags: readonly string[]): string {
  const codes = tags.map((tag) => tag.trim().toLowerCase().split(/[-_]/)[0]);
  return codes.find((code) => languages.some((language) => language.code === code)) ?? english.code;
}

/**
 * Adds the region of the first tag of that language that has one, as in es-MX, since regions differ in how
 * they write numbers. English stays as the manual and the poster have it.
 */
export function withRegion(code: string, tags: readonly string[]): string {
  const pattern = new RegExp(`^${code}(?:[-_][a-z]{4})?[-_]([a-z]{2}|\\d{3})(?:$|[-_])`, "i");
  const region = tags.map((tag) => pattern.exec(tag.trim())?.[1]).find(Boolean);
  return region && code !== english.code ? `${code}-${region.toUpperCase()}` : code;
}
