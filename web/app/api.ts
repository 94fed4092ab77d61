import { textIn } from "../base/ui-text.ts";
import { lessonIn } from "../controls/lesson-reading.ts";
import type { Shell } from "../controls/shell.ts";
import { draw } from "../stage/drawings.ts";
import { fieldsOf, isForLab, withLabFields } from "../stage/fields.ts";
import type { Figure } from "../stage/figure.ts";
import type { RunInfo } from "../stage/protocol.ts";
import type { Brief, DrawingOptions, Evenout, Settings, State } from "../types.ts";
import { answer, checkAnswers, givesAnswers } from "./practice-api.ts";

export const methods = ["set", "play", "pause", "step", "seek", "balance", "answer", "state", "svg"] as const;

/** A call that consults practice or reads a lesson holds back those after it, so that calls still take effect in order. */
export function createApi(shell: Shell): Evenout {
  const api = unorderedApi(shell);
  let ahead: Promise<unknown> | undefined;
  for (const name of methods) {
    const method = api[name];
    const inOrder = (...args: unknown[]): Promise<unknown> => {
      const call = (): Promise<unknown> => Reflect.apply(method, api, args);
      const result = ahead ? ahead.then(call) : call();
      const fields = name === "set" ? fieldsOf(Object(args[0])) : [];
      if (name !== "answer" && !givesAnswers(fields) && !lessonIn(fields)) return result;
      const done = Promise.allSettled([result]).then(() => {
        if (ahead === done) ahead = undefined;
      });
      ahead = done;
      return result;
    };
    Object.assign(api, { [name]: inOrder });
  }
  return api;
}

function unorderedApi(shell: Shell): Evenout {
  const { figure, lab } = shell;
  let ready: Promise<State> | undefined;
  return {
    // Asking is what starts a figure that nobody has seen yet.
    get ready(): Promise<State> {
      ready ??= figure.call("settle").catch((error: unknown) => {
        ready = undefined;
        throw error;
      });
      return ready;
    },
    async set(settings: Settings): Promise<State> {
      if (typeof settings !== "object" || settings === null) {
        throw new Error(textIn(figure.language)("ui.notSettings", { value: String(settings) }));
      }
      const fields = fieldsOf(settings);
      const lesson = lessonIn(fields);
      const lessonPages = lesson ? (await shell.lessons.read(lesson)).pages.length : 0;
      // The questions of a lesson's page are known only once it is open.
      const turnsPage = lesson || "lesson-page" in settings;
      if (givesAnswers(fields) && !turnsPage) await checkAnswers(shell, fields);
      const state = await figure.call("set", { fields: fields.filter((field) => !isForLab(field)), lessonPages });
      if (fields.some(isForLab)) lab.set(withLabFields(lab.value ?? {}, fields));
      await figure.languageLoaded;
      return state;
    },
    play: () => figure.call("play"),
    pause: () => figure.call("pause"),
    step: (k = 1) => figure.call("step", { k: String(k) }),
    seek: (step) => figure.call("seek", { t: String(step) }),
    balance: (u, v) => figure.call("balance", { u: String(u), v: String(v) }),
    answer: (value) => answer(shell, value),
    state: () => figure.call("state"),
    async svg(options?: DrawingOptions): Promise<string> {
      if (options !== undefined && (typeof options !== "object" || options === null)) {
        throw new Error(textIn(figure.language)("ui.notOptions", { value: String(options) }));
      }
      // The picture must be of the step that earlier calls lead to.
      await figure.call("settle", { quiet: true });
      await figure.languageLoaded;
      const fields = fieldsOf(options ?? {});
      const tour = shell.setting("tour") === "0" ? undefined : await shell.loader.part("tour");
      const illustration = await tour?.illustrationOnShow(shell, fields);
      if (illustration) return illustration;
      return fields.length > 0 ? (await draw(figure, fields)).content : figure.ask("svg");
    },
  };
}

export type EventName = "statechange" | "phasechange";

/** Reports each change of state, at most about twelve times a second. */
export function watchEvents(figure: Figure, emit: (name: EventName, state: Brief) => void): void {
  let last: Brief | undefined;
  const report = ({ state }: RunInfo): void => {
    // A preview is no news of the run.
    if (!figure.runInfo.value) return;
    const before = last;
    last = state;
    if (JSON.stringify(before) !== JSON.stringify(state)) emit("statechange", structuredClone(state));
    if (before && before.phase !== state.phase) emit("phasechange", structuredClone(state));
  };
  figure.runInfo.watch(report, { lasting: true });
}
