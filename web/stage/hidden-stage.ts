/** One stage without WebGL that draws, in turn, for the figures that have none. It exists only while they wait. */
import { h } from "../base/dom.ts";
import type { Loader } from "../loader/loader.ts";
import { anyBusy } from "./pool.ts";
import type { Command } from "./protocol.ts";
import { Stage } from "./stage.ts";

/** Resolves to the answer. Rejects if the command is refused or the stage breaks down. */
export type Ask = (command: Command) => Promise<unknown>;

export interface HiddenWork {
  /** Asked when its turn comes, since the figure may have started a stage of its own by then. */
  needed(): boolean;
  run(ask: Ask): Promise<void>;
}

const lookMilliseconds = 100;
/** Figures on screen start first, unless that takes more looks than this. */
const mostLooks = 50;

const queue = new Set<HiddenWork>();
let working = false;

export function runHidden(loader: Loader, wanted: HiddenWork): void {
  queue.add(wanted);
  if (working) return;
  working = true;
  work(loader);
}

async function work(loader: Loader): Promise<void> {
  await pageLoaded();
  let stage: HiddenStage | undefined;
  for (const wanted of queue) {
    try {
      if (!stage) await pause();
      if (!stage && wanted.needed()) stage = await start(loader);
      queue.delete(wanted);
      if (stage && wanted.needed()) await wanted.run(stage.ask);
    } catch {
      // The figure meets the same trouble when it is seen, and reports it then.
      queue.delete(wanted);
      stage?.remove();
      stage = undefined;
    }
  }
  stage?.remove();
  working = false;
}

function pageLoaded(): Promise<unknown> {
  if (document.readyState === "complete") return Promise.resolve();
  return new Promise((resolve) => window.addEventListener("load", resolve, { once: true }));
}

function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, lookMilliseconds));
}

interface HiddenStage {
  ask: Ask;
  remove(): void;
}

async function start(loader: Loader): Promise<HiddenStage> {
  const program = await loader.program("stage");
  for (let looks = 0; looks === 0 || (looks < mostLooks && anyBusy()); looks++) await pause();
  let waiting: { resolve(result?: unknown): void; reject(error?: unknown): void };
  const answer = (): Promise<unknown> => new Promise((resolve, reject) => (waiting = { resolve, reject }));
  const ready = answer();
  const broken = (): void => waiting.reject();
  const stage = new Stage(loader.frameScript, Promise.resolve(program), {
    svgOnly: true,
    ready: () => waiting.resolve(),
    drawn: () => {},
    message: ({ id, result, error }) => id && (error === undefined ? waiting.resolve(result) : waiting.reject(error)),
    lost: broken,
    contextLost: broken,
    panicked: broken,
    failed: broken,
  });
  // Outside the body and in a closed tree, the frame meets none of the host's styles and scripts.
  const holder = h("div");
  holder.style.display = "none";
  holder.attachShadow({ mode: "closed" }).append(stage.frame);
  document.documentElement.append(holder);
  const remove = (): void => {
    stage.remove();
    holder.remove();
  };
  await ready.catch((error: unknown) => {
    remove();
    throw error;
  });
  return {
    ask(command: Command): Promise<unknown> {
      stage.send(1, command);
      return answer();
    },
    remove,
  };
}
