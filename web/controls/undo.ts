import { h, hasFocus, setText, setUnavailable } from "../base/dom.ts";
import { textLookup } from "../base/language.ts";
import { button, iconButton } from "../base/widgets.ts";
import entries from "../generated/text/history.json";
import { send } from "./commands.ts";
import type { Shell } from "./shell.ts";

/**
 * Undo and Redo, once there is a use for them, and the notice of what a change has taken. They lie over a
 * corner of the picture, so that nothing moves under the pointer when they appear during a drag.
 */
export function undoBar(shell: Shell, heirOfFocus: HTMLElement): HTMLElement {
  const t = textLookup(entries, shell.language);
  const undo = iconButton("undo", t("history.undo"), () => send(shell, "undo"));
  const redo = iconButton("redo", t("history.redo"), () => send(shell, "redo"));
  const arrows = h("div", { class: "undo-arrows" }, undo, redo);
  const keep = (): void => send(shell, "leave", { keep: true });
  const words = h("span");
  const ofLoss = [
    button(t("history.undo"), () => send(shell, "undo")),
    iconButton("close", shell.t("ui.dismiss"), keep),
  ];
  const notice = h("div", { class: "undo-notice", hidden: true }, words, ...ofLoss);
  arrows.hidden = true;
  shell.figure.runInfo.watch(({ history }) => {
    const focused = [undo, redo, ...ofLoss].find(hasFocus);
    setUnavailable(undo, !history.canUndo);
    setUnavailable(redo, !history.canRedo);
    notice.hidden = !history.notice || history.trial;
    arrows.hidden = history.notice !== "" || !(history.canUndo || history.canRedo);
    if (setText(words, notice.hidden ? "" : history.notice) && !notice.hidden) shell.announce(history.notice);
    if (focused?.closest("[hidden]")) (arrows.hidden ? heirOfFocus : undo).focus({ preventScroll: true });
  });
  return h("div", { class: "undo-bar" }, notice, arrows);
}

/** Takes Ctrl or ⌘ with Z, Shift+Z or Y. A text field keeps them for its own text. */
export function takeUndoKey(shell: Shell, event: KeyboardEvent, letter: string): void {
  const history = shell.figure.runInfo.value?.history;
  const target = event.composedPath()[0] as Element;
  const redoes = (letter === "z" && event.shiftKey) || (letter === "y" && event.ctrlKey);
  const usable = redoes ? history?.canRedo : letter === "z" && history?.canUndo;
  if (!usable || target.closest("dialog, textarea, input[type=text]") || shell.root.querySelector(".in-lab")) return;
  event.preventDefault();
  event.stopPropagation();
  send(shell, redoes ? "redo" : "undo");
}
