/** What a course keeps of a student's work on a lesson, in SCORM's suspend_data. */

/** Her work on one page of practice. */
export interface Work {
  /** The most that she has had right. */
  right: number;
  done: boolean;
  answers: string;
}

export interface CourseRecord {
  /** Whether she has been on the last page. */
  read: boolean;
  /** By the page's number. */
  work: Map<number, Work>;
}

const mostCharacters = 4096;

/** Anything that cannot be read counts as no work. */
export function readRecord(text: string): CourseRecord {
  const [read, ...entries] = text.split(";");
  const work = new Map<number, Work>();
  for (const entry of entries) {
    const [, page, right, done, answers = ""] = /^(\d+),(\d+),([01]),([^&]*)$/.exec(entry) ?? [];
    // Unlike decodeURIComponent, this does not throw on text that a course has cut short.
    const decoded = new URLSearchParams(`a=${answers}`).get("a") ?? "";
    if (page) work.set(Number(page), { right: Number(right), done: done === "1", answers: decoded });
  }
  return { read: read === "read", work };
}

/** Where room is short, answers give way and the counts stay: first those of finished pages, last the open page's. */
export function writeRecord({ read, work }: CourseRecord, openPage: number): string {
  const kept = new Map(work);
  const written = (): string => {
    const entries = [...kept].map(([page, w]) => [page, w.right, Number(w.done), encodeURIComponent(w.answers)].join());
    return [read ? "read" : "unread", ...entries].join(";");
  };
  const need = ([page, { done }]: [number, Work]): number => (page === openPage ? 2 : done ? 0 : 1);
  for (const [page, entry] of [...work].sort((a, b) => need(a) - need(b))) {
    if (written().length <= mostCharacters) break;
    kept.set(page, { ...entry, answers: "" });
  }
  return written().slice(0, mostCharacters);
}
