export type TextLookup<Key> = (key: Key, values?: Record<string, string | number>) => string;

/** Writes a number for reading. */
export function count(value: number): string {
  return value.toLocaleString("en", { maximumFractionDigits: 2 }).replace("-", "−");
}

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Writes a number like 2.5×10⁶. */
export function scientific(value: number): string {
  const [mantissa = "", exponent = ""] = value.toExponential(3).split("e");
  const power = String(Number(exponent)).replace(/./g, (sign) => superscripts[Number(sign)] ?? "⁻");
  return Number(mantissa) === 1 ? `10${power}` : `${Number(mantissa)}×10${power}`;
}

/** The reader gets the key in place of its sentence, and a browser test fails on this line of the console. */
function missing(key: string): string {
  console.error(`Evenout has no text for the key ${key}`);
  return key;
}

/** Makes the look-up for one file of the catalogue, assets/text. */
export function textLookup<Key extends string>(entries: Record<Key, string>): TextLookup<Key> {
  return (key, values = {}) =>
    (entries[key] ?? missing(key)).replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = values[name] ?? placeholder;
      return typeof value === "number" ? count(value) : value;
    });
}
