/** What a reader can ask for by a button or by a key. */

import { fieldsOf } from "../stage/fields.ts";
import type { Action, Given } from "../stage/protocol.ts";
import type { Settings } from "../types.ts";
import type { Shell } from "./shell.ts";

export function send<Op extends Action>(shell: Shell, op: Op, ...options: Given<Op>): void {
  shell.figure.act(op, ...options).catch((error: unknown) => shell.report(error));
}

export function change(shell: Shell, settings: Partial<Record<keyof Settings, string | null>>): Promise<void> {
  return shell.figure.act("set", { fields: fieldsOf(settings) });
}

export function changeOrReport(shell: Shell, settings: Parameters<typeof change>[1]): void {
  change(shell, settings).catch((error: unknown) => shell.report(error));
}

export function togglePlay(shell: Shell): void {
  send(shell, shell.figure.playing ? "pause" : "play");
}

/** Back to the start. Unlike a rewind, this forgets the picked pairs. */
export function reset(shell: Shell): void {
  send(shell, "pause");
  changeOrReport(shell, { t: "0", picks: null });
}

export function newSeed(shell: Shell): void {
  // Six digits are easy to read out in a class.
  changeOrReport(shell, { seed: String(100_000 + Math.floor(Math.random() * 900_000)) });
}
