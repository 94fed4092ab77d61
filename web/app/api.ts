import type { Signal } from "../base/signal.ts";
import { textIn } from "../base/ui-text.ts";
import { draw } from "../stage/drawings.ts";
import { fieldsOf, isForLab, type LabParams, withLabFields } from "../stage/fields.ts";
import type { Figure } from "../stage/figure.ts";
import type { RunInfo } from "../stage/protocol.ts";
import type { Brief, DrawingOptions, Evenout, Settings, State } from "../types.ts";

export const methods = ["set", "play", "pause", "step", "seek", "balance", "state", "svg"] as const;

export function createApi(figure: Figure, lab: Signal<LabParams>): Evenout {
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
      const state = await figure.call("set", { fields: fields.filter((field) => !isForLab(field)) });
      if (fields.some(isForLab)) lab.set(withLabFields(lab.value ?? {}, fields));
      await figure.languageLoaded;
      return state;
    },
    play: () => figure.call("play"),
    pause: () => figure.call("pause"),
    step: (k = 1) => figure.call("step", { k: String(k) }),
    seek: (step) => figure.call("seek", { t: String(step) }),
    balance: (u, v) => figure.call("balance", { u: String(u), v: String(v) }),
    state: () => figure.call("state"),
    async svg(options?: DrawingOptions): Promise<string> {
      if (options !== undefined && (typeof options !== "object" || options === null)) {
        throw new Error(textIn(figure.language)("ui.notOptions", { value: String(options) }));
      }
      // The picture must be of the step that earlier calls lead to.
      await figure.call("settle", { quiet: true });
      await figure.languageLoaded;
      const fields = fieldsOf(options ?? {});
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
