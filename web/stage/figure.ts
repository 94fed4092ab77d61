import { h } from "../base/dom.ts";
import { Signal } from "../base/signal.ts";
import { Failure } from "../loader/failure.ts";
import type { Loader } from "../loader/loader.ts";
import type { State } from "../types.ts";
import { acquire, offerPlaces, offerTurn, type PoolClient, release } from "./pool.ts";
import type { Action, Answers, Appearance, Command, Field, Message, RunInfo, SettingsInfo } from "./protocol.ts";
import { Stage } from "./stage.ts";

interface Request {
  command: Command;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

export type Status =
  { kind: "loading"; progress: number } | { kind: "running" | "stopped" } | { kind: "failed"; failure: Failure };

type Options = Omit<Command, "op">;

/** The time for the last tokens of a run to land, before a still may be taken of it. */
const lastFlightMilliseconds = 2000;

/**
 * The shell's handle on one run. A state is a function of its settings and t,
 * so the stage behind it can be stopped, lost or moved, and started again.
 */
export class Figure implements PoolClient {
  /** Holds the stage's frame, or a still of it. */
  readonly element = h("div", { class: "picture" });
  readonly runInfo = new Signal<RunInfo>();
  readonly settingsInfo = new Signal<SettingsInfo>();
  readonly status = new Signal<Status>();
  usedAt = 0;

  private readonly loader: Loader;
  private readonly firstFields: () => Field[];
  private readonly requests = new Map<number, Request>();
  /** The first fields, once something relies on them. */
  private pinnedFields: Field[] | undefined;
  private appearance: Appearance = { dark: false, still: false, visible: false };
  private stage: Stage | null = null;
  private phase: "stopped" | "starting" | "open" | "parking" = "stopped";
  /** Counts starts and stops, so that an overtaken start can give up. */
  private generation = 0;
  private lastId = 0;
  private losses: number[] = [];

  constructor(loader: Loader, firstFields: () => Field[]) {
    this.loader = loader;
    this.firstFields = firstFields;
    this.status.set({ kind: "loading", progress: 0 });
  }

  get visible(): boolean {
    return this.appearance.visible;
  }

  /** Also true while a looping figure waits at its end. */
  get playing(): boolean {
    const info = this.runInfo.value;
    return Boolean(info?.state.playing || (info?.autoPaused && this.settingsInfo.value?.values.loop === "1"));
  }

  get busy(): boolean {
    const undrawn = this.visible && !document.hidden && this.status.value?.kind !== "running";
    return this.phase !== "open" || this.requests.size > 0 || undrawn;
  }

  /** Whether the first fields are fixed, so that any change must come as a command. */
  get opened(): boolean {
    return this.pinnedFields !== undefined;
  }

  /** Carries out a command from a control. */
  act(op: Action, options: Options = {}): Promise<void> {
    return this.request({ op, quiet: true, byHand: true, ...options }) as Promise<void>;
  }

  /** Carries out a command from a script, and resolves to the state. */
  call(op: Action, options: Options = {}): Promise<State> {
    return this.request({ op, ...options }) as Promise<State>;
  }

  ask<Op extends keyof Answers>(op: Op, options: Options = {}): Promise<Answers[Op]> {
    return this.request({ op, ...options }) as Promise<Answers[Op]>;
  }

  setAppearance(change: Partial<Appearance>): void {
    const wasVisible = this.visible;
    this.appearance = { ...this.appearance, ...change };
    if (this.phase === "open") this.stage?.send(0, { op: "appearance", appearance: this.appearance, quiet: true });
    if (this.visible) this.wake();
    else if (wasVisible) offerPlaces();
  }

  wake(): void {
    this.usedAt = performance.now();
    if (this.phase !== "stopped" || !this.element.isConnected || this.status.value?.kind === "failed") return;
    this.phase = "starting";
    this.start(++this.generation).catch((error: unknown) => this.fail(Failure.from(error)));
  }

  /** Starts again, even after a failure. */
  retry(): void {
    if (this.status.value?.kind === "failed") this.status.set({ kind: "loading", progress: 0 });
    this.wake();
  }

  async park(): Promise<void> {
    const stage = this.stage;
    this.phase = "parking";
    // This stops the clock, and brings the last update before the snapshot.
    stage?.send(0, { op: "appearance", appearance: { ...this.appearance, visible: false }, quiet: true });
    const bitmap = await stage?.snapshot();
    if (stage !== this.stage) return;
    if (bitmap) {
      const still = h("canvas", { class: "snapshot", width: bitmap.width, height: bitmap.height });
      still.getContext("2d")?.drawImage(bitmap, 0, 0);
      bitmap.close();
      this.element.querySelector(".snapshot")?.remove();
      this.element.append(still);
    }
    this.stop();
    if (this.requests.size > 0) this.wake();
  }

  /** Frees the stage. The next command, or coming into view, starts a new one. */
  stop(): void {
    this.generation++;
    this.phase = "stopped";
    this.stage?.remove();
    this.stage = null;
    release(this);
    if (this.runInfo.value && this.status.value?.kind !== "failed") this.status.set({ kind: "stopped" });
  }

  /** Starts the stage if a command has been waiting for the figure to be attached. */
  attached(): void {
    if (this.requests.size > 0) this.wake();
  }

  private request(command: Command): Promise<unknown> {
    const status = this.status.value;
    if (status?.kind === "failed") return Promise.reject(status.failure);
    // What changes after this command must also take effect after it.
    if (command.op !== "settle") this.pinnedFields ??= this.firstFields();
    return new Promise((resolve, reject) => {
      this.requests.set(++this.lastId, { command, resolve, reject });
      if (this.phase === "open") this.stage?.send(this.lastId, command);
      // A script is never hurried: one that polls in a loop would starve the page.
      if (this.phase === "open" && command.byHand) this.stage?.flush();
      this.wake();
    });
  }

  private async start(generation: number): Promise<void> {
    const program = await this.loader.program("stage", (progress) => {
      if (!this.runInfo.value && generation === this.generation) this.status.set({ kind: "loading", progress });
    });
    // The reader may have scrolled on while the program loaded, or while others started.
    const isWanted = (): boolean => generation === this.generation && (this.visible || this.requests.size > 0);
    await acquire(this, isWanted);
    if (!isWanted()) {
      if (generation === this.generation) this.stop();
      return;
    }
    this.stage = new Stage(this.loader.frameScript, program, {
      ready: () => this.open(),
      drawn: () => {
        this.element.querySelector(".snapshot")?.remove();
        this.status.set({ kind: "running" });
      },
      message: (message) => this.hear(message),
      lost: () => this.recover(),
      failed: (failure) => this.fail(failure),
    });
    this.element.append(this.stage.frame);
  }

  private open(): void {
    const [info, settingsInfo] = [this.runInfo.value, this.settingsInfo.value];
    const command: Command = { op: "open", appearance: this.appearance, quiet: true };
    if (info && settingsInfo) {
      command.fields = [...settingsInfo.fields, { name: "t", value: String(info.timeline.wanted) }];
      command.resume = { playing: info.state.playing, autoPaused: info.autoPaused, problems: info.state.problems };
    } else {
      this.pinnedFields ??= this.firstFields();
      command.fields = this.pinnedFields;
    }
    this.phase = "open";
    this.stage?.send(0, command);
    for (const [id, request] of this.requests) this.stage?.send(id, request.command);
  }

  private hear({ id, result, error, run: info, settings, seen = 0 }: Message): void {
    const taken = this.requests.get(seen);
    // The info now holds this command's effect, so a new stage must only await it.
    if (taken && taken.command.op !== "settle") {
      taken.command = { op: "settle", args: [taken.command.op], quiet: taken.command.quiet ?? false };
    }
    const wasPlaying = this.playing;
    if (settings) this.settingsInfo.set(settings);
    if (info) this.runInfo.set(info);
    if (wasPlaying && !this.playing && info?.autoPaused) setTimeout(offerTurn, lastFlightMilliseconds);
    const request = this.requests.get(id ?? 0);
    this.requests.delete(id ?? 0);
    if (error === undefined) request?.resolve(result);
    else request?.reject(new Error(error));
  }

  /** Waits longer after each recent loss, so as not to fight for contexts. */
  private recover(): void {
    const now = performance.now();
    this.losses = [...this.losses.filter((time) => now - time < 10_000), now];
    this.stop();
    const restart = (): void => (this.visible ? this.wake() : this.attached());
    setTimeout(restart, 25 * 2 ** this.losses.length);
  }

  private fail(failure: Failure): void {
    this.status.set({ kind: "failed", failure });
    this.stop();
    for (const request of this.requests.values()) request.reject(failure);
    this.requests.clear();
    if (!this.runInfo.value) this.pinnedFields = undefined;
  }
}
