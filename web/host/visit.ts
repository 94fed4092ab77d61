/** Where a reader is on the page, kept for each entry of the browser's history: for Back, and for a reload. */
import type { App } from "../app/app.ts";
import { withStorage } from "../base/storage.ts";
import type { LabParams } from "../stage/fields.ts";
import type { Saved } from "../stage/protocol.ts";

export interface Visit {
  /** Going from one section to another makes an entry in the history. */
  section: "stage" | "tour" | "lesson" | "practice" | "lab";
  saved: Saved;
  lab: LabParams;
}

/** Undefined until the stage has opened. */
export function currentVisit({ figure, lab: { value: lab = {} } }: App): Visit | undefined {
  const [saved, settings] = [figure.saved, figure.settingsInfo.value];
  if (!saved || !settings) return undefined;
  const onStage = settings.values.tour !== "0" ? "tour" : settings.practice ? "practice" : "stage";
  // The pages of a lesson are one section, whatever each of them shows.
  return { section: settings.values.lesson ? "lesson" : "lab" in lab ? "lab" : onStage, saved, lab };
}

export function returnTo(app: App, { saved, lab }: Visit): void {
  app.lab.set(lab);
  app.figure.revisit(saved).catch((error: unknown) => app.report(error));
}

const prefix = "evenout.entry:";
/** Serves Back within the page where storage is blocked. */
const inMemory = new Map<string, Visit>();

/**
 * An entry of the history holds only a key to its visit. It could not hold the visit itself, since a
 * playing run changes all the time, and an entry cannot be written while the page is being left.
 */
export function keyOfEntry(): string | undefined {
  return history.state?.evenoutEntry;
}

const latestKey = `evenout.latest:${location.pathname}`;

/** An entry can lose its key if the address is written while a reload is under way. */
function keyAfterLoading(): string | undefined {
  const latest = navigationType() === "reload" ? withStorage(() => sessionStorage.getItem(latestKey)) : null;
  return keyOfEntry() ?? latest ?? undefined;
}

function navigationType(): string | undefined {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return navigation?.type;
}

export function newKey(): string {
  return prefix + Math.random().toString(36).slice(2);
}

export function visitAt(key: string | undefined): Visit | undefined {
  return key ? (inMemory.get(key) ?? withStorage(() => JSON.parse(sessionStorage[key])) ?? undefined) : undefined;
}

/** Where storage is full, the visits of other entries give way first, and then the steps of Undo. */
export function keepVisit(key: string, visit: Visit): void {
  inMemory.set(key, visit);
  withStorage(() => sessionStorage.setItem(latestKey, key));
  const store = (kept: Visit): boolean => withStorage(() => sessionStorage.setItem(key, JSON.stringify(kept))) !== null;
  if (store(visit)) return;
  withStorage(() => {
    for (const other of Object.keys(sessionStorage)) if (other.startsWith(prefix)) sessionStorage.removeItem(other);
  });
  if (!store(visit)) store({ ...visit, saved: { ...visit.saved, history: {} } });
}

/** Returns where the reader was, if the page was reloaded or has been returned to. A link opens afresh. */
export function earlierVisit(): Visit | undefined {
  return navigationType() === "navigate" ? undefined : visitAt(keyAfterLoading());
}
