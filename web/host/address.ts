import type { App } from "../app/app.ts";
import { paced } from "../base/dom.ts";
import { isForLab, params, plainName } from "../stage/fields.ts";
import type { Field } from "../stage/protocol.ts";

/** Safari refuses more than 100 changes of address in 30 seconds. */
const milliseconds = 350;

/** Keeps the address in step with the settings, in one entry of the history. */
export function followSettings(app: App, first: Field[]): void {
  // Course platforms add parameters of their own, and may need them on a reload.
  const foreign = first.filter(
    (field) => !isForLab(field) && !(plainName(field) in params) && plainName(field) !== "v",
  );
  let written: string | undefined;
  const write = paced(async () => {
    const [info, settingsInfo, lab = {}] = [app.figure.runInfo.value, app.figure.settingsInfo.value, app.lab.value];
    if (!info || !settingsInfo) return;
    const extra: [string, string][] = "lab" in lab ? Object.entries(lab) : [];
    // A run that is paused by hand reopens where it is; one that plays, from the start.
    const step = info.timeline.wanted;
    if (step > 0 && !info.state.playing && !info.autoPaused && !settingsInfo.tooLong)
      extra.unshift(["t", String(step)]);
    extra.push(...foreign.map(({ name, value }): [string, string] => [name, value]));
    const query = [settingsInfo.query, String(new URLSearchParams(extra)).replaceAll("%2C", ",")]
      .filter(Boolean)
      .join("&");
    if (query === written) return;
    written = query;
    history.replaceState(history.state, "", (app.linkTo(query) ?? "") + location.hash);
  }, milliseconds);
  app.figure.runInfo.watch(write);
  app.lab.watch(write);
}
