import { h } from "../base/dom.ts";
import type { Language } from "../base/language.ts";
import { Signal } from "../base/signal.ts";
import { parseSvg } from "../base/svg-text.ts";
import { Failure } from "../loader/failure.ts";
import type { Loader } from "../loader/loader.ts";
import { acquire, noteLostContext, type PoolClient, release } from "./pool.ts";
import { Poster } from "./poster.ts";
import type { Message } from "./protocol.ts";
import { Restarts } from "./restarts.ts";
import { Stage } from "./stage.ts";

export type Status =
  { kind: "loading"; progress: number } | { kind: "running" | "stopped" } | { kind: "failed"; failure: Failure };

/** The page's first picture and first motion need the graphics too, and come before an early start. */
const firstFramesMilliseconds = 600;

/** What the lifecycle needs from the figure that it serves. */
export interface StageOwner {
  visible(): boolean;
  playing(): boolean;
  /** Whether a command awaits its answer. */
  pending(): boolean;
  /** The step that a new stage would open at; undefined until a stage has reported one. */
  step(): number | undefined;
  language(): Language;
  /** Settles when no other language is on its way. */
  languageLoaded(): Promise<void>;
  /** Sends a new stage its run. */
  open(stage: Stage): void;
  /** The figure has no stage any more. */
  stopped(): void;
  /** Stops the clock of a stage that is about to be parked. */
  freeze(stage: Stage): void;
  receive(message: Message): void;
  /** The stage restarts after a panic, in the command with this id if it was in one. */
  panicked(failure: Failure, commandId: number | undefined): void;
  failed(failure: Failure): void;
}

/** Starts, parks and restarts the stage of one figure. */
export class Lifecycle implements PoolClient {
  /** Holds the stage's frame, or a snapshot of it. */
  readonly element = h("div", { class: "picture" });
  readonly poster = new Poster(this.element);
  readonly status = new Signal<Status>();
  /** Whether the frame starts during the download. That suits a figure that is alone on its page. */
  startsEarly = false;
  usedAt = 0;
  drawnAt = Number.POSITIVE_INFINITY;

  private readonly loader: Loader;
  private readonly owner: StageOwner;
  private readonly restarts = new Restarts();
  private stage: Stage | null = null;
  private state: "stopped" | "starting" | "open" | "parking" = "stopped";
  /** Counts starts and stops, so that an overtaken start can give up. */
  private generation = 0;

  constructor(loader: Loader, owner: StageOwner) {
    this.loader = loader;
    this.owner = owner;
    this.status.set({ kind: "loading", progress: 0 });
  }

  get visible(): boolean {
    return this.owner.visible();
  }

  get playing(): boolean {
    return this.owner.playing();
  }

  get busy(): boolean {
    const undrawn = this.visible && !document.hidden && this.status.value?.kind !== "running";
    return this.state !== "open" || this.owner.pending() || undrawn;
  }

  /** Whether it is in a document with no stage, and none on the way. */
  get resting(): boolean {
    return this.state === "stopped" && this.element.isConnected && !this.failure;
  }

  /** The stage, while it takes commands. */
  get openStage(): Stage | null {
    return this.state === "open" ? this.stage : null;
  }

  get failure(): Failure | undefined {
    return this.status.value?.kind === "failed" ? this.status.value.failure : undefined;
  }

  wake(): void {
    this.usedAt = performance.now();
    if (!this.resting) return;
    this.state = "starting";
    this.drawnAt = Number.POSITIVE_INFINITY;
    this.start(++this.generation).catch((error: unknown) => this.fail(Failure.from(error)));
  }

  /** Starts the stage if the reader can see it or a command waits for it. */
  wakeIfWanted(): void {
    if (this.wanted) this.wake();
  }

  /** Starts again, even after a failure. */
  retry(): void {
    if (this.failure) this.status.set({ kind: "loading", progress: 0 });
    this.wake();
  }

  /** Does a task that would break the stage, such as moving it, between this stage and a new one. */
  restartAround(task: () => void): void {
    const running = this.state !== "stopped";
    if (running) this.stop();
    if (running && this.hasRun) this.status.set({ kind: "loading", progress: 1 });
    this.removeSnapshot();
    task();
    this.wakeIfWanted();
  }

  async park(): Promise<void> {
    const stage = this.stage;
    this.state = "parking";
    if (stage) this.owner.freeze(stage);
    const snapshot = await stage?.snapshot();
    if (stage !== this.stage) return;
    if (snapshot) this.showSnapshot(snapshot);
    this.stop();
    if (this.owner.pending()) this.wake();
  }

  /** Frees the stage. The next command, or coming into view, starts a new one. */
  stop(): void {
    this.generation++;
    this.state = "stopped";
    this.stage?.remove();
    this.stage = null;
    release(this);
    if (this.hasRun && !this.failure) this.status.set({ kind: "stopped" });
    this.owner.stopped();
  }

  private get wanted(): boolean {
    return this.visible || this.owner.pending();
  }

  private get hasRun(): boolean {
    return this.owner.step() !== undefined;
  }

  private async start(generation: number): Promise<void> {
    const program = this.loader
      .program("stage", (progress) => {
        if (!this.hasRun && generation === this.generation) this.status.set({ kind: "loading", progress });
      })
      .finally(() => this.owner.languageLoaded());
    const early = this.startsEarly ? afterFirstFrames().then(() => this.owner.languageLoaded()) : program;
    await Promise.race([program, early]);
    // The reader may have scrolled on while the program loaded, or while others started.
    const isWanted = (): boolean => generation === this.generation && this.wanted;
    await acquire(this, isWanted);
    if (!isWanted()) {
      if (generation === this.generation) this.stop();
      await program;
      return;
    }
    const stage: Stage = new Stage(this.loader.frameScript, program, {
      language: this.owner.language(),
      ready: () => {
        this.state = "open";
        this.owner.open(stage);
      },
      drawn: () => {
        this.drawnAt = performance.now();
        this.removeSnapshot();
        this.poster.end();
        this.status.set({ kind: "running" });
      },
      message: (message) => this.owner.receive(message),
      lost: () => this.restartAfterLoss(),
      contextLost: () => this.restartAfterContextLoss(),
      panicked: (failure, commandId) => this.restartAfterPanic(failure, commandId),
      failed: (failure) => this.fail(failure),
    });
    this.stage = stage;
    this.element.append(stage.frame);
    await program;
  }

  private showSnapshot(snapshot: ImageBitmap | string): void {
    const picture = typeof snapshot === "string" ? parseSvg(snapshot) : canvasOf(snapshot);
    picture.classList.add("snapshot");
    picture.ariaHidden = "true";
    this.removeSnapshot();
    this.element.append(picture);
  }

  private removeSnapshot(): void {
    this.element.querySelector(".snapshot")?.remove();
  }

  private restartAfterLoss(): void {
    this.stop();
    setTimeout(() => this.wakeIfWanted(), this.restarts.delayAfterLoss(performance.now()));
  }

  private restartAfterContextLoss(): void {
    noteLostContext(this);
    if (this.restarts.allowedAfterContextLoss(performance.now())) this.restartAfterLoss();
    else this.stop();
  }

  private restartAfterPanic(failure: Failure, commandId: number | undefined): void {
    if (!this.restarts.allowedAfterPanic(performance.now(), this.owner.step() ?? 0)) {
      this.fail(failure);
      return;
    }
    this.stop();
    this.owner.panicked(failure, commandId);
    this.wakeIfWanted();
  }

  private fail(inEnglish: Failure): void {
    const failure = inEnglish.inLanguage(this.owner.language());
    this.status.set({ kind: "failed", failure });
    this.stop();
    this.owner.failed(failure);
  }
}

function afterFirstFrames(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, firstFramesMilliseconds)));
}

function canvasOf(bitmap: ImageBitmap): HTMLCanvasElement {
  const canvas = h("canvas", { width: bitmap.width, height: bitmap.height });
  canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
  bitmap.close();
  return canvas;
}
