import type { Shell } from "../controls/shell.ts";

const directions: Record<string, 1 | -1> = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 };

/**
 * Listens for a presenter's remote. The document hears a key before the window,
 * where the playground's own keys pass over one that has been taken.
 */
export function listenToRemote(shell: Shell, isOn: () => boolean, go: (by: 1 | -1) => void): void {
  const onKey = (event: KeyboardEvent): void => {
    const [by, target] = [directions[event.key], event.target as Element];
    const modified = event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
    if (!by || modified || event.defaultPrevented || !isOn() || target.closest("dialog, textarea")) return;
    // A presenter who clicks on the picture has not asked for its cursor keys.
    const usesArrows = target.matches("input, select") || (target.matches(".touch") && !shell.byPointer);
    if (usesArrows && event.key.startsWith("Arrow")) return;
    event.preventDefault();
    if (!event.repeat) go(by);
  };
  document.addEventListener("keydown", onKey, { signal: shell.lifetime });
}
