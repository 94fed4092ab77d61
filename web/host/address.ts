import type { App } from "../app/app.ts";
import { paced } from "../base/dom.ts";
import { isForLab, params, plainName } from "../stage/fields.ts";
import type { Field } from "../stage/protocol.ts";
import { remainingFragment } from "./fragment.ts";
import { currentVisit, returnTo, type Visit } from "./visit.ts";

/** Safari refuses more than 100 changes of address in 30 seconds. */
const milliseconds = 350;

interface Entry {
  visit: Visit;
  /** Writing the address waits until it is needed, since a playing run changes all the time. */
  address(): string;
}

/**
 * Keeps the address in step with the settings. On Evenout's own page, the stage, the tour
 * and the lab each get an entry in the history; a frame leaves its host's history alone.
 */
export function followSettings(app: App, first: Field[]): void {
  // Course platforms add parameters of their own, and may need them on a reload.
  const foreign = first.filter(
    (field) => !isForLab(field) && !(plainName(field) in params) && plainName(field) !== "v",
  );
  let latest: Entry | undefined;
  let written: string | undefined;
  /** The section that Back or Forward is heading for. What shows on the way there is not recorded. */
  let heading: Visit["section"] | undefined;

  const write = (method: "pushState" | "replaceState", { visit, address }: Entry): void => {
    written = address();
    history[method]({ evenout: visit }, "", written + remainingFragment());
  };
  const writeChange = paced(async () => {
    if (latest && !heading && latest.address() !== written) write("replaceState", latest);
  }, milliseconds);

  const follow = (): void => {
    const [before, entry] = [latest, currentEntry(app, foreign)];
    if (!entry || (heading && heading !== entry.visit.section)) return;
    latest = entry;
    if (app.ownsPage && !heading && before && before.visit.section !== entry.visit.section) {
      write("replaceState", before);
      write("pushState", entry);
    }
    heading = undefined;
    writeChange();
  };
  app.figure.runInfo.watch(follow, { lasting: true });
  app.lab.watch(follow, { lasting: true });

  window.addEventListener("popstate", ({ state }) => {
    const visit: Visit | undefined = state?.evenout;
    if (!visit || !app.ownsPage) return;
    [heading, written] = [visit.section, undefined];
    returnTo(app, visit).catch((error: unknown) => app.report(error));
  });
}

function currentEntry(app: App, foreign: Field[]): Entry | undefined {
  const [visit, info, settings] = [currentVisit(app), app.figure.runInfo.value, app.figure.settingsInfo.value];
  if (!visit || !info || !settings) return undefined;
  const address = (): string => {
    const extra: [string, string][] = visit.section === "lab" ? Object.entries(visit.lab) : [];
    // A link to a run that was paused by hand opens at its step; to one that plays, at the start.
    const step = info.timeline.wanted;
    if (step > 0 && !info.state.playing && !info.autoPaused && !settings.tooLong) extra.unshift(["t", String(step)]);
    extra.push(...foreign.map(({ name, value }): [string, string] => [name, value]));
    const query = [settings.query, String(new URLSearchParams(extra)).replaceAll("%2C", ",")].filter(Boolean).join("&");
    return app.linkTo(query) ?? "";
  };
  return { visit, address };
}
