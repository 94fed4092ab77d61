/** Holds a language's entries to the English ones. */
import type { Entries } from "./folder.ts";

/** CLDR's categories but "other", which is the entry itself, and "single" for exactly 1. */
const forms = ["zero", "one", "two", "few", "many", "single"];

/** Returns the entry that a key is a plural form of, or else the key. */
export function baseOf(key: string, english: Entries): string {
  const [, base = "", form = ""] = /^(.*)\.(\w+)$/.exec(key) ?? [];
  return forms.includes(form) && english.get(base)?.text.includes("{count}") ? base : key;
}

/** The language's plural rules, or undefined if it names no locale that Intl knows. */
export function pluralRules(entries: Entries): Intl.PluralRules | undefined {
  try {
    const [locale] = Intl.PluralRules.supportedLocalesOf(entries.get("language.locale")?.text ?? "");
    return locale ? new Intl.PluralRules(locale) : undefined;
  } catch {
    return undefined;
  }
}

/** The numbers up to 1000 that take a form. A category for millions only, as in French, has none. */
function numbersOf(form: string, rules: Intl.PluralRules): number[] {
  if (form === "single") return [1];
  return Array.from({ length: 1001 }, (_, number) => number).filter((number) => rules.select(number) === form);
}

/** The placeholders, and the code between backticks. */
function fixedParts(text = ""): string[] {
  return text.match(/`[^`]*`|\{\w+\}/g) ?? [];
}

/** Says why an entry cannot stand in for the English one; empty if it can. */
export function mismatchOf(key: string, text: string, english: Entries, rules: Intl.PluralRules): string {
  const base = baseOf(key, english);
  const form = key.slice(base.length + 1);
  const [general, singular] = [english.get(base)?.text, english.get(`${base}.one`)?.text];
  if (general === undefined) return "English has no such entry to translate";
  if (key === "language.translator") return ["model", "person"].includes(text) ? "" : "it is model or person";
  const categories: string[] = rules.resolvedOptions().pluralCategories;
  if (form && form !== "single" && !categories.includes(form)) return `this language has no plural category “${form}”`;
  if (/^ui\.(term|key)\./.test(key) && !/[:：]/.test(text)) return "a colon must part the term from its meaning";
  let [needed, allowed] = [fixedParts(general), fixedParts(general)];
  if (form) allowed = [...allowed, ...fixedParts(singular)];
  if (form && String(numbersOf(form, rules)) === "1") {
    needed = needed.filter((part) => part !== "{count}" && fixedParts(singular ?? general).includes(part));
  }
  const lacking = needed.filter((part) => !fixedParts(text).includes(part));
  const extra = fixedParts(text).filter((part) => !allowed.includes(part));
  if (form && lacking.length > 0) return `it lacks ${lacking.join(" ")}; only a form for exactly 1 may leave them out`;
  if (lacking.length > 0) return `it lacks ${lacking.join(" ")}`;
  return extra.length > 0 ? `the English has no ${extra.join(" ")}` : "";
}

/** The keys that a language needs and lacks. Where English has a singular, it needs its own forms. */
export function missingKeys(entries: Entries, english: Entries, rules: Intl.PluralRules): string[] {
  const usual = forms.filter((form) => form !== "single" && numbersOf(form, rules).length > 0);
  return [...english.keys()].flatMap((key) => {
    const base = baseOf(key, english);
    const needed = usual.filter((form) => form !== "one" || !entries.has(`${base}.single`));
    return (base === key ? [key] : needed.map((form) => `${base}.${form}`)).filter((own) => !entries.has(own));
  });
}
