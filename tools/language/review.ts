/** Reads translations, and finds what is missing, stale or mismatched in them. */
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { messageOf } from "../../web/base/dom.ts";
import type { Chapter } from "../../web/tour/content.ts";
import { read } from "../build/tools.ts";
import { compileChapter, readTours, scriptFolder, type WrittenChapter } from "../build/tour.ts";
import { baseOf, mismatchOf, missingKeys, pluralRules } from "./entries.ts";
import { type Entries, readEntries, readOriginals, readStamps, textFolder } from "./folder.ts";
import { lessonMismatches, lessonPages, pageMismatches, pageText } from "./prose.ts";

export interface Review {
  code: string;
  folder: string;
  /** Each starts with its file, and is one line. */
  problems: string[];
  /** What can be shown. English stands in for other entries, and for a chapter that is null. */
  entries: Record<string, string>;
  chapters: (Chapter | null)[];
  intro?: string;
  /** For each entry and page that the language has, the hash of today's English. */
  stamps: Map<string, string>;
}

export function reviewLanguages(codes: string[], root = textFolder, scripts = scriptFolder): Review[] {
  if (codes.length === 0) return [];
  const originals = readOriginals(root);
  const proseFolders = ["en", ...codes].map((code) => join(root, code, "tour"));
  const [englishTour = [], ...tours] = readTours(scripts, proseFolders);
  return codes.map((code, i) => {
    const folder = join(root, code);
    const review: Review = { code, folder, problems: [], entries: {}, chapters: [], stamps: new Map() };
    if (!/^[a-z]{2,3}$/.test(code)) review.problems.push(`${folder}: name the folder by its language's code, like de`);
    if (!existsSync(join(folder, "glossary.md"))) review.problems.push(`${folder}: missing: glossary.md`);
    const noteSource = stampChecker(review);
    reviewEntries(review, originals, noteSource);
    review.chapters = (tours[i] ?? []).map((chapter, j) =>
      reviewChapter(review, chapter, englishTour[j] ?? chapter, noteSource),
    );
    reviewIntro(review, join(root, "en", "intro.md"), noteSource);
    return review;
  });
}

/** Notes the English of an entry or a page, and tells whether the translation was made from another. */
type NoteSource = (name: string, english: string, place: string) => { stale: boolean };

function stampChecker({ folder, problems, stamps }: Review): NoteSource {
  const stamped = readStamps(folder);
  if (stamped.size === 0) problems.push(`${folder}: not stamped yet`);
  return (name, english, place) => {
    stamps.set(name, createHash("sha256").update(english).digest("hex").slice(0, 8));
    if (stamped.size === 0 || stamped.get(name) === stamps.get(name)) return { stale: false };
    const verdict = stamped.has(name) ? "stale: the English has changed" : "not stamped yet";
    problems.push(`${place}: ${name}: ${verdict}`);
    return { stale: stamped.has(name) };
  };
}

function reviewEntries(review: Review, originals: Entries, noteSource: NoteSource): void {
  const { entries, problems } = readEntries(review.folder);
  const rules = pluralRules(entries);
  review.problems.push(...problems);
  if (!rules) {
    review.problems.push(`${review.folder}: language.properties needs a language.locale that Intl knows, like pt-BR`);
    return;
  }
  const staleKeys = new Set<string>();
  for (const [key, { text, place }] of entries) {
    const mismatch = mismatchOf(key, text, originals, rules);
    if (mismatch) review.problems.push(`${place}: ${key}: mismatched: ${mismatch}`);
    else review.entries[key] = text;
    const english = [key, `${key}.one`].filter((name) => baseOf(name, originals) === key);
    if (originals.has(key) && english.length > 0) {
      const { stale } = noteSource(key, english.map((name) => originals.get(name)?.text ?? "").join("\n"), place);
      if (stale) staleKeys.add(key);
    }
  }
  // A stale entry takes its plural forms with it.
  for (const key of entries.keys()) if (staleKeys.has(baseOf(key, originals))) delete review.entries[key];
  for (const key of missingKeys(entries, originals, rules)) {
    const english = originals.get(key) ?? originals.get(baseOf(key, originals));
    review.problems.push(`${review.folder}: missing: ${key} = ${english?.text}`);
  }
}

function reviewChapter(
  { problems }: Review,
  chapter: WrittenChapter,
  original: WrittenChapter,
  noteSource: NoteSource,
): Chapter | null {
  const file = chapter.proseFile;
  let current = true;
  // A chapter that no longer fits its script is stale too, and its author needs to hear of both.
  for (const [i, english] of existsSync(file) ? original.pages.entries() : []) {
    const name = `tour/${basename(file)}#${english.id}`;
    const place = `${file}:${chapter.pages[i]?.blocks?.[0]?.line ?? 1}`;
    const { stale } = noteSource(name, pageText(original, english), place);
    if (stale) current = false;
  }
  try {
    const compiled = compileChapter(chapter);
    const mismatches = chapter.pages.flatMap((page, i) => pageMismatches(page, original.pages[i] ?? page, file));
    problems.push(...mismatches);
    return current && mismatches.length === 0 ? compiled : null;
  } catch (error) {
    problems.push(messageOf(error));
    return null;
  }
}

/** The introduction is shown whole or not at all, so that its language does not change from page to page. */
function reviewIntro(review: Review, original: string, noteSource: NoteSource): void {
  const file = join(review.folder, "intro.md");
  if (!existsSync(original)) return;
  if (!existsSync(file)) {
    review.problems.push(`${review.folder}: missing: intro.md`);
    return;
  }
  const [english, pages] = [lessonPages(read(original)), lessonPages(read(file))];
  const verdicts = english.map(({ text }, i) => noteSource(`intro.md#${i}`, text, `${file}:${pages[i]?.line ?? 1}`));
  const mismatches = lessonMismatches(pages, english, file);
  review.problems.push(...mismatches);
  if (mismatches.length === 0 && !verdicts.some(({ stale }) => stale)) review.intro = read(file);
}
