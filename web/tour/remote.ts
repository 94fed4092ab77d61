import type { Shell } from "../controls/shell.ts";

export interface RemoteMoves {
  isOn(): boolean;
  /** Returns false if there is nothing further that way. */
  advance(by: 1 | -1): boolean;
  prepare(): void;
}

const directions: Record<string, 1 | -1> = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 };

/**
 * Listens for a presenter's remote, and for Home. It hears a key before the playground's own keys,
 * which pass over one that has been taken. An element hears only the keys that are pressed in it.
 */
export function listenToRemote(shell: Shell, moves: RemoteMoves): void {
  const onKey = (untyped: Event): void => {
    const event = untyped as KeyboardEvent;
    const [by, target] = [directions[event.key], event.composedPath()[0] as Element];
    const modified = event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
    if (!by && event.key !== "Home") return;
    if (modified || event.defaultPrevented || !moves.isOn() || target.closest("dialog, textarea")) return;
    if (!event.key.startsWith("Page") && isForOthers(shell, event.key, target)) return;
    if (!by) moves.prepare();
    const moved = !by || event.repeat || moves.advance(by);
    // Past the last page, a deck of slides goes on.
    if (moved || shell.ownsPage) event.preventDefault();
    if (moved && !shell.ownsPage) event.stopPropagation();
  };
  const inElement = shell.root.getRootNode() !== document;
  (inElement ? shell.root : document).addEventListener("keydown", onKey, {
    capture: inElement,
    signal: shell.lifetime,
  });
}

function isForOthers(shell: Shell, key: string, target: Element): boolean {
  // A presenter who clicks on the picture or a button has not asked for its cursor keys.
  if (target.matches(".touch, [tabindex='0']:not(.tour-scroller)") && !shell.byPointer) return true;
  if (key === "Home") return target.matches("select, input") && !(shell.byPointer && target.matches(clicked));
  return !shell.ownsPage || target.matches("input, select") || target.closest(".practice, .lab") !== null;
}

const clicked = "[type=radio], [type=range], [type=checkbox]";
