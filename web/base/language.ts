/** Wording and numbers in a figure's language. Figures on one page can differ, so no module keeps one. */

/** What the build makes of a folder of assets/text. */
export interface Language {
  code: string;
  /** The tag for Intl and for the attribute `lang`. */
  locale: string;
  /** The tag with the reader's region, which decides how numbers are written and read. */
  regional?: string;
  byModel: boolean;
  entries: Record<string, string>;
  /** The tour; null for a chapter that stays English. */
  chapters: unknown[];
  /** The text of the lesson `intro`, unless that stays English. */
  intro?: string;
}

/** Each script has the English entries that it needs, since they stand in for any that are missing. */
export const english: Language = { code: "en", locale: "en", byModel: false, entries: {}, chapters: [] };

export interface NumberWriter {
  /** Writes a number for reading, with up to two decimals. */
  count(value: number): string;
}

export interface TextLookup<Key> extends NumberWriter {
  (key: Key, values?: Record<string, string | number>): string;
  readonly language: Language;
}

/** Digits stay 0 to 9, as they are on the stage. */
export function numberFormat(language: Language, options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
  return new Intl.NumberFormat(language.regional ?? language.locale, { numberingSystem: "latn", ...options });
}

function numberWriter(language: Language): NumberWriter {
  let plain: Intl.NumberFormat | undefined;
  return {
    count(value: number): string {
      plain ??= numberFormat(language, { maximumFractionDigits: 2 });
      return plain.format(value).replace("-", "−");
    },
  };
}

/** The reader gets the key in place of its sentence, and a browser test fails on this line of the console. */
function missing(key: string): string {
  console.error(`Evenout has no text for the key ${key}`);
  return key;
}

/** Returns the entry in the plural form for the count. internal/text chooses alike. */
function entryOf({ entries, locale }: Language, key: string, count: unknown): string | undefined {
  if (typeof count !== "number" || entries[key] === undefined) return entries[key];
  const single = count === 1 ? entries[`${key}.single`] : undefined;
  return single ?? entries[`${key}.${new Intl.PluralRules(locale).select(count)}`] ?? entries[key];
}

/** Makes the look-up for one file of the catalogue, from its English entries. */
export function textLookup<Key extends string>(entries: Record<Key, string>, language: Language): TextLookup<Key> {
  const [numbers, original] = [numberWriter(language), { ...english, entries }];
  const lookUp = (key: Key, values: Record<string, string | number> = {}): string => {
    const entry = entryOf(language, key, values.count) ?? entryOf(original, key, values.count) ?? missing(key);
    return entry.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = values[name] ?? placeholder;
      return typeof value === "number" ? numbers.count(value) : value;
    });
  };
  return Object.assign(lookUp, numbers, { language });
}
