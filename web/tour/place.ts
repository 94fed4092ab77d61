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
