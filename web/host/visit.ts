/** Where a reader is on the page, in a form that the history and the browser's storage can keep. */
import type { App } from "../app/app.ts";
import type { LabParams } from "../stage/fields.ts";
import type { Field } from "../stage/protocol.ts";

export interface Visit {
  /** Going from one section to another makes an entry in the history. */
  section: "stage" | "tour" | "lab";
  /** Every setting that is not at its default, and t. */
  fields: Field[];
  lab: LabParams;
  playing: boolean;
}

/** Undefined until the stage has opened. */
export function currentVisit({ figure, lab: { value: lab = {} } }: App): Visit | undefined {
  const [info, settings] = [figure.runInfo.value, figure.settingsInfo.value];
  if (!info || !settings) return undefined;
  return {
    section: "lab" in lab ? "lab" : settings.values.tour === "0" ? "stage" : "tour",
    fields: [...settings.fields, { name: "t", value: String(info.timeline.wanted) }],
    lab,
    playing: figure.playing,
  };
}

/** The theme and the language stay, since they belong to the reader and not to the section. */
export function returnTo(app: App, { fields, lab, playing }: Visit): Promise<void> {
  const kept = (["theme", "lang"] as const).map((name) => ({ name, value: app.setting(name) }));
  app.lab.set(lab);
  // Of two fields with one name the later counts.
  return app.figure.reopen([...fields, ...kept], playing);
}
