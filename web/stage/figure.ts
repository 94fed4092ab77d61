import { english, type Language } from "../base/language.ts";
import { Signal } from "../base/signal.ts";
import { textIn } from "../base/ui-text.ts";
import type { Failure } from "../loader/failure.ts";
import type { Loader } from "../loader/loader.ts";
import type { State } from "../types.ts";
import { Lifecycle } from "./lifecycle.ts";
import { offerPlaces, offerTurn } from "./pool.ts";
import { PrintCopy } from "./print-copy.ts";
import type {
  Action,
  Answers,
  Appearance,
  Command,
  Field,
  Given,
  Job,
  Message,
  Question,
  RunInfo,
  Saved,
  SettingsInfo,
} from "./protocol.ts";
import { Requests } from "./requests.ts";
import type { Stage } from "./stage.ts";
import { wordingOf } from "./wording.ts";

/** The time for the last tokens of a run to land, before a snapshot may be taken of it. */
const lastFlightMilliseconds = 2000;
/** The id of a command whose answer nobody awaits. */
const unanswered = 0;

/**
 * The shell's handle on one run: commands go in, and what to show comes out. A state is a
 * function of its settings and t, so the stage behind it can be replaced at any time.
 */
export class Figure {
  readonly runInfo = new Signal<RunInfo>();
  readonly settingsInfo = new Signal<SettingsInfo>();
  /** Work on a graph that the stage leaves to a worker. */
  readonly jobs = new Signal<Job>();
  readonly lifecycle: Lifecycle;
  readonly printCopy: PrintCopy;
  /** The reader's whole state, which only Go reads. It is replaced, never changed. */
  saved: Saved | undefined;
  language = english;
  /** No stage starts while a language is on its way. */
  languageLoaded = Promise.resolve();

  private readonly firstFields: () => Field[];
  private readonly requests = new Requests();
  /** The first fields, once something relies on them. */
  private pinnedFields: Field[] | undefined;
  /** What the controls show until the stage reports. */
  private previewed: RunInfo | undefined;
  private appearance: Appearance = { dark: false, still: false, visible: false };

  constructor(loader: Loader, firstFields: () => Field[]) {
    this.firstFields = firstFields;
    this.lifecycle = new Lifecycle(loader, {
      visible: () => this.appearance.visible,
      playing: () => this.playing,
      pending: () => this.requests.pending,
      step: () => this.runInfo.value?.timeline.wanted,
      language: () => this.language,
      languageLoaded: () => this.languageLoaded,
      open: (stage) => this.open(stage),
      stopped: () => this.printCopy.prepare(),
      freeze: (stage) => this.freeze(stage),
      receive: (message) => this.receive(message),
      panicked: (failure, commandId) => this.dropCommand(commandId, failure),
      failed: (failure) => this.fail(failure),
    });
    this.printCopy = new PrintCopy(loader, this.lifecycle, () => this.openCommand());
  }

  /** Also true while a looping figure waits at its end. */
  get playing(): boolean {
    return (this.runInfo.value ?? this.previewed)?.ticking ?? false;
  }

  /** Whether the first fields are fixed, so that any change must come as a command. */
  get opened(): boolean {
    return this.pinnedFields !== undefined;
  }

  /** Carries out a command from a control. */
  act<Op extends Action>(op: Op, ...[options]: Given<Op>): Promise<void> {
    return this.request({ op, quiet: true, byHand: true, ...options } as Command) as Promise<void>;
  }

  /** Carries out a command from a script, and resolves to the state. */
  call<Op extends Action>(op: Op, ...[options]: Given<Op>): Promise<State> {
    return this.request({ op, ...options } as Command) as Promise<State>;
  }

  ask<Op extends Question>(op: Op, ...[options]: Given<Op>): Promise<Answers[Op]> {
    return this.request({ op, ...options } as Command) as Promise<Answers[Op]>;
  }

  /** Returns to a state that was saved, in this page or an earlier one. */
  revisit(saved: Saved): Promise<void> {
    this.lifecycle.poster.end();
    if (this.opened) return this.act("revisit", { saved });
    [this.pinnedFields, this.saved] = [[], saved];
    return this.act("settle");
  }

  /** Lets the controls show what the stage is going to report. */
  preview({ settings, run }: Message): void {
    if (this.runInfo.value) return;
    if (settings) this.settingsInfo.announce(settings);
    this.previewed = run ?? this.previewed;
    if (run) this.runInfo.announce(run);
  }

  /** A stage keeps the language that it opened in, so a new one takes over the run. Between the two, `rebuild` may move the picture. */
  setLanguage(language: Language, rebuild: () => void): void {
    this.language = language;
    this.lifecycle.restartAround(rebuild);
    this.printCopy.settingsChanged();
  }

  setAppearance(change: Partial<Appearance>): void {
    const wasVisible = this.appearance.visible;
    this.appearance = { ...this.appearance, ...change };
    sendAppearance(this.lifecycle.openStage, this.appearance);
    if (this.appearance.visible) this.lifecycle.wake();
    else if (wasVisible) offerPlaces();
  }

  private request(command: Command): Promise<unknown> {
    const { failure, openStage } = this.lifecycle;
    if (failure) return Promise.reject(failure);
    // An attribute that changes after this command must also take effect after it.
    if (command.op !== "settle") this.pinnedFields ??= this.firstFields();
    this.lifecycle.poster.noteCommand(command);
    if (this.previewed && (command.op === "pause" || command.op === "play")) {
      this.preview({ run: { ...this.previewed, ticking: command.op === "play" } });
    }
    const { id, answer } = this.requests.add(command);
    openStage?.send(id, command);
    // Not for scripts: one that polls in a loop would starve the page.
    if (command.byHand) openStage?.flush();
    this.lifecycle.wake();
    return answer;
  }

  private open(stage: Stage): void {
    if (!this.runInfo.value) this.pinnedFields ??= this.firstFields();
    const { poster, usedAt } = this.lifecycle;
    stage.send(unanswered, { ...this.openCommand(), previewed: poster.handOver(usedAt) });
    for (const [id, pending] of this.requests.commands()) stage.send(id, pending);
  }

  /** Opens the run where the last stage left it, or else from the first fields. */
  private openCommand(): Command<"open"> {
    const { saved } = this;
    const start = saved
      ? { fields: [], saved, problems: this.runInfo.value?.state.problems ?? [] }
      : { fields: this.pinnedFields ?? this.firstFields() };
    return { op: "open", appearance: this.appearance, wording: wordingOf(this.language), quiet: true, ...start };
  }

  private freeze(stage: Stage): void {
    sendAppearance(stage, { ...this.appearance, visible: false });
    this.printCopy.takeFrom(stage);
  }

  private receive({ id = unanswered, result, error, run: info, settings, saved, seen, job }: Message): void {
    if (job) this.jobs.set(job);
    if (seen) this.requests.markApplied(seen);
    if (saved) this.saved = { ...this.saved, ...saved };
    const wasPlaying = this.playing;
    if (settings) this.settingsInfo.set(settings);
    if (info) this.runInfo.set(info);
    if (info) this.printCopy.stateChanged();
    if (wasPlaying && !this.playing && info?.autoPaused) setTimeout(offerTurn, lastFlightMilliseconds);
    if (error === undefined) this.requests.resolve(id, result);
    else this.requests.reject(id, new Error(error));
  }

  /** A command that caused a panic would cause it again in the new stage. */
  private dropCommand(id: number | undefined, { report }: Failure): void {
    if (id)
      this.requests.reject(
        id,
        new Error(textIn(this.language)("ui.restarted", { detail: report.replace(/\n.*/s, "") })),
      );
  }

  private fail(failure: Failure): void {
    this.requests.rejectAll(failure);
    if (!this.runInfo.value) this.pinnedFields = undefined;
  }
}

function sendAppearance(stage: Stage | null, appearance: Appearance): void {
  stage?.send(unanswered, { op: "appearance", ...appearance, quiet: true });
}
