/** Where the student is, beyond what the settings say. It outlasts a change of language and a reload. */
import { withStorage } from "../base/storage.ts";
import type { Shell } from "../controls/shell.ts";
import type { Place } from "../generated/practice.ts";
import type { Draft } from "./forms.ts";

export interface Spot {
  /** The settings that it belongs to. */
  of: string;
  /** A question that she has answered, or tries again. */
  again?: Place;
  draft: Draft;
  answer?: string;
}

const key = "evenout.practice";
const spots = new WeakMap<Shell, Spot>();

export function spotOf(shell: Shell): Spot | undefined {
  return spots.get(shell) ?? (shell.ownsPage ? withStorage(() => JSON.parse(sessionStorage[key])) : null) ?? undefined;
}

export function keepSpot(shell: Shell, spot: Spot | undefined): void {
  if (spot) spots.set(shell, spot);
  else spots.delete(shell);
  // A guest leaves its host's storage alone.
  if (!shell.ownsPage) return;
  withStorage(() => (spot ? sessionStorage.setItem(key, JSON.stringify(spot)) : sessionStorage.removeItem(key)));
}
