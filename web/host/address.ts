import type { App } from "../app/app.ts";
import { paced } from "../base/dom.ts";
import { maxQuery } from "../generated/limits.ts";
import { withLabFields } from "../stage/fields.ts";
import type { Field } from "../stage/protocol.ts";
import { isSetting, remainingFragment } from "./fragment.ts";
import { currentVisit, keepVisit, keyOfEntry, newKey, returnTo, type Visit, visitAt } from "./visit.ts";

/** Safari refuses more than 100 changes of address in 30 seconds. */
const milliseconds = 350;

interface Entry {
  visit: Visit;
  /** Writing the address waits until it is needed, since a playing run changes all the time. */
  address(): string;
}

/**
 * Keeps the address in step with the settings, and the reader's visit for when they return. On Evenout's own page,
 * the stage, the tour and the lab each get an entry in the history; a frame adds none to its host's.
 */
export function followSettings(app: App, first: Field[]): void {
  // Course platforms add parameters of their own, and may need them on a reload.
  let foreign = first.filter((field) => !isSetting(field));
  let repaired = false;
  let latest: Entry | undefined;
  app.figure.settingsInfo.watch(
    ({ repairedLink }) => {
      if (!repairedLink || repaired) return;
      repaired = true;
      // A new fragment says nothing of the query's parameters.
      if (!latest) foreign = repairedLink.foreign;
      if (repairedLink.lab.length > 0) app.lab.set(withLabFields(app.lab.value ?? {}, repairedLink.lab));
    },
    { lasting: true },
  );
  let key = keyOfEntry() ?? newKey();
  let written: string | undefined;
  /** The section that Back or Forward is heading for. What shows on the way there is not recorded. */
  let heading: Visit["section"] | undefined;

  const write = (method: "pushState" | "replaceState", { address }: Entry): void => {
    written = address();
    history[method]({ evenoutEntry: key }, "", written + remainingFragment(repaired));
  };
  const writeChange = paced(async () => {
    if (latest && !heading && latest.address() !== written) write("replaceState", latest);
  }, milliseconds);
  const keep = (): void => {
    const visit = currentVisit(app);
    if (visit && !heading) keepVisit(key, visit);
  };

  const follow = (): void => {
    const [before, entry] = [latest, currentEntry(app, foreign)];
    if (!entry || (heading && heading !== entry.visit.section)) return;
    latest = entry;
    if (app.ownsPage && !heading && before && before.visit.section !== entry.visit.section) {
      write("replaceState", before);
      keepVisit(key, before.visit);
      key = newKey();
      write("pushState", entry);
    }
    heading = undefined;
    writeChange();
  };
  app.figure.runInfo.watch(follow, { lasting: true });
  app.lab.watch(follow, { lasting: true });
  // A phone may discard a hidden tab without another event.
  document.addEventListener("visibilitychange", keep);
  window.addEventListener("pagehide", keep);

  window.addEventListener("popstate", () => {
    keep();
    [key, written] = [keyOfEntry() ?? newKey(), undefined];
    const visit = visitAt(key);
    if (!visit) return writeChange();
    heading = visit.section;
    returnTo(app, visit);
  });
}

/** A server would refuse the reload of a long address. The visit still has every field. */
function labFields(lab: Record<string, string>): [string, string][] {
  const tooLong = String(new URLSearchParams(lab)).replaceAll("%2C", ",").length > maxQuery;
  return Object.entries(lab).filter(([name]) => !tooLong || name === "lab");
}

function currentEntry(app: App, foreign: Field[]): Entry | undefined {
  const [visit, info, settings] = [currentVisit(app), app.figure.runInfo.value, app.figure.settingsInfo.value];
  if (!visit || !info || !settings) return undefined;
  const address = (): string => {
    const extra: [string, string][] = visit.section === "lab" ? labFields(visit.lab) : [];
    extra.push(...foreign.map(({ name, value }): [string, string] => [name, value]));
    const own = settings.tooLong ? [] : [settings.query, info.addressStep];
    const query = [...own, String(new URLSearchParams(extra)).replaceAll("%2C", ",")].filter(Boolean).join("&");
    return app.linkTo(query) ?? "";
  };
  return { visit, address };
}
