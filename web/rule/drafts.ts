/** Text that does not run yet, kept by the rule that it began as. So Undo and a reload bring it back with that rule. */
import { withStorage } from "../base/storage.ts";
import type { Shell } from "../controls/shell.ts";

const prefix = "evenout.rule:";
const inMemory = new WeakMap<Shell["figure"], Map<string, string>>();

export function draftOf(shell: Shell, rule: string): string | null {
  const stored = shell.ownsPage ? withStorage(() => sessionStorage.getItem(prefix + rule)) : null;
  return inMemory.get(shell.figure)?.get(rule) ?? stored;
}

export function keepDraft(shell: Shell, rule: string, text: string | null): void {
  const drafts = inMemory.get(shell.figure) ?? new Map<string, string>();
  inMemory.set(shell.figure, drafts);
  if (text === null) drafts.delete(rule);
  else drafts.set(rule, text);
  // A guest leaves its host's storage alone.
  if (!shell.ownsPage) return;
  withStorage(() =>
    text === null ? sessionStorage.removeItem(prefix + rule) : sessionStorage.setItem(prefix + rule, text),
  );
}
