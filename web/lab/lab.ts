import { h, messageOf } from "../base/dom.ts";
import type { Shell } from "../controls/shell.ts";
import type { LabParams } from "../stage/fields.ts";
import { Form } from "./form.ts";
import type { Experiment, Plan, Values } from "./protocol.ts";
import { Remote } from "./remote.ts";
import { Results } from "./results.ts";
import { type State, Status } from "./status.ts";
import { Sweep } from "./sweep.ts";
import { type Text, textIn, wordsFor } from "./words.ts";

const prefix = "lab-";
const redrawMilliseconds = 200;
/** A costly report is followed by a rest this many times as long, which leaves the cores to the trials. */
const restFactor = 4;

/** It goes with the figure, which outlives a lab when the language changes. */
const typedIn = new WeakMap<Shell["figure"], Map<string, Values>>();

/** Runs the experiment that the lab's parameters name. The form only sets those. */
export class Lab {
  readonly element: HTMLElement;
  private readonly t: Text;
  private readonly shell: Shell;
  private readonly program: Uint8Array;
  private readonly experiments: Experiment[];
  private readonly form: Form;
  private readonly status: Status;
  private readonly results: Results;
  private coordinator: Remote;
  private sweep: Sweep | undefined;
  /** The request on show. Work for an earlier one gives up when it sees that this has changed. */
  private request: { name: string; values: Values } | undefined;
  private shown = true;

  constructor(shell: Shell, program: Uint8Array, coordinator: Remote, experiments: Experiment[], width: number) {
    const t = textIn(shell.language);
    this.t = t;
    this.status = new Status(t, () => this.sweep?.cancel());
    this.shell = shell;
    this.program = program;
    this.coordinator = coordinator;
    this.experiments = experiments;
    this.results = new Results(shell, this.status.element);
    const typed = typedIn.get(shell.figure) ?? new Map<string, Values>();
    typedIn.set(shell.figure, typed);
    this.form = new Form(t, experiments, width, {
      typed,
      open: (name, values) => this.open(name, values),
      run: (name, values) => this.ask(name, values),
      runAsFree: (name, values) => this.ask(name, values, true),
      tellCost: (name, values) => this.tellCost(name, values),
      fieldsFor: (experiment, values) => this.coordinator.call("form", { experiment, values }),
    });
    this.element = h("div", { class: "lab-view" }, this.form.element, this.results.element);
    shell.lifetime.addEventListener("abort", () => {
      this.request = undefined;
      this.sweep?.cancel();
      this.coordinator.end();
    });
    // follow may set the signal, which must wait until all other watchers have been called.
    shell.lab.watch(() => queueMicrotask(() => this.follow(shell.lab.value ?? {})));
  }

  /** While the stage is on show, it gets the cores. */
  setShown(shown: boolean): void {
    this.shown = shown;
    this.sweep?.setPaused(!shown);
  }

  private check(name: string, values: Values): Promise<Plan | undefined> {
    return this.coordinator.call("check", { experiment: name, values }).catch(() => undefined);
  }

  private async tellCost(name: string, values: Values): Promise<void> {
    this.form.showCost((await this.check(name, values))?.cost ?? "");
  }

  /** A mistake in the form costs neither the results on show nor a sweep under way. */
  private async ask(name: string, values: Values, asFree = false): Promise<void> {
    const plan = await this.check(name, values);
    if (plan && plan.problems.length > 0) return this.form.refuse(plan.problems);
    const freed = asFree && plan && (await this.coordinator.call("asfree", { experiment: name, values }));
    this.open(freed ? "free" : name, freed || values);
  }

  private open(name: string, values: Values): void {
    this.request = undefined;
    const params = Object.entries(values).map(([field, value]) => [prefix + field, value]);
    this.shell.lab.set({ lab: name, ...Object.fromEntries(params) });
  }

  private follow(params: LabParams): void {
    if (params.lab === undefined) return;
    const name = params.lab.trim().toLowerCase() || this.request?.name || this.experiments[0]?.name || "";
    if (name !== params.lab) {
      this.shell.lab.set({ ...params, lab: name });
      return;
    }
    const fields = Object.entries(params).filter(([key]) => key.startsWith(prefix));
    const request = {
      name,
      values: Object.fromEntries(fields.map(([key, value]) => [key.slice(prefix.length), value])),
    };
    if (JSON.stringify(request) === JSON.stringify(this.request)) return;
    this.request = request;
    this.run(name, request.values, () => this.request === request).catch((error: unknown) => {
      this.status.say("");
      this.form.showProblems([{ name: "", text: messageOf(error) }]);
    });
  }

  private async run(name: string, values: Values, wanted: () => boolean): Promise<void> {
    this.sweep?.cancel();
    if (!this.coordinator.alive) this.coordinator = new Remote(this.t, this.program);
    const experiment = this.experiments.find((known) => known.name === name);
    const title = experiment ? wordsFor(this.t, "title", name) : this.t("lab.experiments");
    this.results.clear(title, this.t("lab.waiting"));
    this.status.say("");
    const fields = await this.coordinator.call("form", { experiment: name, values });
    if (!wanted()) return;
    this.form.show(experiment, fields);
    const plan = await this.coordinator.call("open", { experiment: name, values });
    if (!wanted()) return;
    this.form.showProblems(plan.problems);
    this.form.showCost(plan.cost);
    if (plan.problems.length > 0) return this.results.clear(title, this.t("lab.notRun"));
    this.results.begin(this.coordinator, plan);
    this.sweep = new Sweep(this.t, this.coordinator, this.program);
    this.sweep.setPaused(!this.shown);
    await this.watch(this.sweep, wanted);
  }

  private async watch(sweep: Sweep, wanted: () => boolean): Promise<void> {
    const ended = sweep.ended.then((complete): State => (complete ? "finished" : "cancelled"));
    let [drawn, rest] = [0, 0];
    const soon = (): Promise<State> => new Promise((resolve) => setTimeout(resolve, rest, "running"));
    for (let state: State = "running"; wanted(); state = await Promise.race([ended, soon()])) {
      if (!this.element.isConnected) sweep.cancel();
      const progress = await this.coordinator.call("progress", { elapsed: sweep.elapsed });
      const began = performance.now();
      const report = progress.trials > drawn ? await this.coordinator.call("report", {}) : null;
      if (!wanted()) return;
      drawn = progress.trials;
      if (report) await this.results.show(report);
      if (!wanted()) return;
      rest = Math.max(redrawMilliseconds, restFactor * (performance.now() - began));
      const words = this.status.show(state, progress);
      if (state !== "running") return this.shell.announce(words);
    }
  }
}
