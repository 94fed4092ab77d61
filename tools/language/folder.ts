/** Reads the folder of one language. docs/languages.md describes it. */
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { read } from "../build/tools.ts";

export const textFolder = "assets/text";

/** What only the command line, a chapter's author or a page without its script shows. */
const englishOnly = ["cli", "script", "unstarted"];

export interface Entry {
  text: string;
  /** Its file and line. */
  place: string;
}

export type Entries = Map<string, Entry>;

/** Every language but English. */
export function translatedCodes(root = textFolder): string[] {
  const folders = readdirSync(root, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return folders.map(({ name }) => name).filter((name) => name !== "en");
}

export function readEntries(folder: string): { entries: Entries; problems: string[] } {
  const entries: Entries = new Map();
  const problems: string[] = [];
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".properties"))) {
    const prefix = file.replace(/properties$/, "");
    for (const [i, line] of read(join(folder, file)).split("\n").entries()) {
      const place = `${join(folder, file)}:${i + 1}`;
      const [, key = "", text = ""] = /^(\S+?)\s*=(.*)$/.exec(line.trim()) ?? [];
      if (/^(#|$)/.test(line.trim())) continue;
      if (!key.startsWith(prefix) || !text.trim()) problems.push(`${place}: an entry here is “${prefix}name = text”`);
      else if (entries.has(key)) problems.push(`${place}: ${key} is given twice`);
      else entries.set(key, { text: text.trim(), place });
    }
  }
  return { entries, problems };
}

/** The English entries that a language has its own words for. */
export function readOriginals(root = textFolder): Entries {
  const { entries } = readEntries(join(root, "en"));
  return new Map([...entries].filter(([key]) => !englishOnly.includes(key.split(".")[0] ?? "")));
}

const stampFile = "made-from.txt";

export function stampPath(folder: string): string {
  return join(folder, stampFile);
}

/** For each entry and page, the hash of the English that it was made from. */
export function readStamps(folder: string): Map<string, string> {
  const lines = existsSync(stampPath(folder)) ? read(stampPath(folder)).trim().split(/\r?\n/) : [];
  return new Map(lines.map((line) => line.split(" ") as [string, string]));
}
