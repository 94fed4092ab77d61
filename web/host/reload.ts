/**
 * A reload keeps the step. The address alone cannot do that: it leaves out the step of
 * a run that plays, so that a copy of it plays from the start, and loads that are too long.
 */
import type { App } from "../app/app.ts";
import { withStorage } from "./storage.ts";
import { currentVisit, type Visit } from "./visit.ts";

const storageKey = `evenout.visit:${location.pathname}`;

/** Returns whether this page goes on from before a reload. */
export function keepVisitOverReload(app: App): boolean {
  const before = visitBeforeReload();
  if (before) {
    app.lab.set(before.lab);
    app.figure.reopen(before.fields, before.playing).catch((error: unknown) => app.report(error));
  }
  window.addEventListener("pagehide", () => {
    const visit = currentVisit(app);
    if (visit) withStorage(() => sessionStorage.setItem(storageKey, JSON.stringify(visit)));
  });
  return before !== null;
}

/** Returns where the reader was, if this page is the reload of another. */
function visitBeforeReload(): Visit | null {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return withStorage(() => {
    if (navigation?.type === "reload") return JSON.parse(sessionStorage.getItem(storageKey) ?? "null");
    sessionStorage.removeItem(storageKey);
    return null;
  });
}
