import type { Chapter } from "./content.ts";

/** Both count from 0. */
export interface Place {
  chapter: number;
  page: number;
}

/** Reads the setting `tour` as Go writes it: 0, 4 or 4.2. */
export function placeOf(setting: string): Place | undefined {
  const [chapter = 0, page = 1] = setting.split(".").map(Number);
  return chapter > 0 ? { chapter: chapter - 1, page: page - 1 } : undefined;
}

export function settingOf({ chapter, page }: Place): string {
  return page > 0 ? `${chapter + 1}.${page + 1}` : String(chapter + 1);
}

/** The page before or after, across chapters; undefined past either end. */
export function neighbour(chapters: Chapter[], from: Place, by: 1 | -1): Place | undefined {
  const places = chapters.flatMap(({ pages }, chapter) => pages.map((_, page) => ({ chapter, page })));
  return places[places.findIndex(({ chapter, page }) => chapter === from.chapter && page === from.page) + by];
}
