/** Packs each folder of assets/text for web/loader/languages.ts. */
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Language } from "../../web/base/language.ts";
import { pluralRules } from "../language/entries.ts";
import { readEntries, textFolder, translatedCodes } from "../language/folder.ts";
import { reviewLanguages } from "../language/review.ts";

/** What the menu needs to know of each language, English first. A folder without a locale is not yet a language. */
export function languageList(): (Pick<Language, "code" | "locale" | "byModel"> & { name: string })[] {
  return ["en", ...translatedCodes()].flatMap((code) => {
    const { entries } = readEntries(join(textFolder, code));
    const [name = code, locale = code, translator] = ["name", "locale", "translator"].map(
      (key) => entries.get(`language.${key}`)?.text,
    );
    return pluralRules(entries) ? [{ code, name, locale, byModel: translator !== "person" }] : [];
  });
}

/** Returns each translation, gzipped, by the name of its file. */
export function packedLanguages(): [name: string, packed: Buffer][] {
  const list = languageList().slice(1);
  return reviewLanguages(list.map(({ code }) => code)).map(({ code, entries, chapters, intro, problems }, i) => {
    if (problems.length > 0) console.error(`The language ${code} needs work; see ./build.sh language check ${code}`);
    const { locale = code, byModel = true } = list[i] ?? {};
    const language: Language = { code, locale, byModel, entries, chapters, ...(intro && { intro }) };
    return [`language-${code}`, gzipSync(JSON.stringify(language), { level: 9 })];
  });
}
