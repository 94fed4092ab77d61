/** Between a page of the draft and the figure. */
import type { Shell } from "../controls/shell.ts";
import type { Result, Shown } from "../generated/draft.ts";
import { fieldsOf, withLabFields } from "../stage/fields.ts";

export type Facts = Record<string, string>;

const forFactsAlone = {
  relies: [],
  script: { options: [], answers: [], actions: 0, done: "", illustration: "" },
  work: { place: "", guess: 0, inputs: {}, actionsEnded: 0, replayed: false },
  activity: { acting: false, waiting: false },
};

export async function factsOnShow({ figure }: Shell): Promise<Facts> {
  return (await figure.ask("evidence", forFactsAlone)).facts;
}

/** That of the tour's page on show, or "". */
export function titleOnShow({ root }: Shell): string {
  return root.querySelector(".body:not(.in-lesson) > .tour:not([hidden]) h2")?.textContent ?? "";
}

export async function whatIsShown({ figure, lab }: Shell): Promise<Shown> {
  // A page has one step, which must be the one on show.
  if (figure.playing) await figure.act("pause");
  const { fields } = await figure.ask("link");
  const settings = figure.settingsInfo.value;
  return {
    run: fields,
    tour: settings?.values.tour ?? "",
    practice: settings?.practice ?? [],
    lab: lab.value?.lab === undefined ? [] : fieldsOf(lab.value),
  };
}

/** Puts a page's run, tour page, practice or experiment on show, with all controls at hand. */
export async function showScene({ figure, lab }: Shell, lesson: Result, index: number): Promise<void> {
  const page = lesson.pages[index]?.page;
  if (!page) return;
  await figure.act("pause");
  // A page of the tour sets its scene only as it opens, and a lesson gives back another run as it closes.
  const { tour, lesson: playing } = figure.settingsInfo.value?.values ?? {};
  if (tour !== "0" || playing) await figure.act("set", { fields: fieldsOf({ tour: null, lesson: null }) });
  await figure.act("set", { fields: [...lesson.resets, ...page.fields] });
  lab.set(withLabFields({}, page.lab));
}

/** Plays the lesson from a page, as students get it. */
export function play({ figure }: Shell, lesson: Result, index: number): Promise<void> {
  return figure.act("set", { fields: fieldsOf({ lesson: lesson.text, "lesson-page": index + 1 }) });
}
