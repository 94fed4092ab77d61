import { h, setText } from "../base/dom.ts";
import { fitButton } from "./fit-button.ts";
import { playButton } from "./play-buttons.ts";
import { forwardPointers } from "./pointers.ts";
import { seekProgress } from "./seek-progress.ts";
import type { Shell } from "./shell.ts";
import { statusOverlay } from "./status-overlay.ts";
import { undoBar } from "./undo.ts";

/** The picture, with the layer over it that takes pointers and keys for it. */
export function surface(shell: Shell): HTMLElement {
  const { t } = shell;
  const { figure } = shell;
  const spoken = h("p", { id: "spoken", hidden: true });
  const touch = h("div", {
    class: "touch",
    tabindex: 0,
    role: "application",
    "aria-roledescription": t("ui.stage.role"),
    "aria-label": t("ui.stage.label"),
    "aria-describedby": "spoken",
  });
  const tip = h("div", { class: "tip", hidden: true });
  const element = h(
    "div",
    { class: "surface" },
    figure.lifecycle.element,
    touch,
    spoken,
    // Whatever moves by itself can be paused, even where `show` leaves out the controls.
    playButton(shell, "spare-pause"),
    fitButton(shell, touch),
    undoBar(shell, touch),
    tip,
    seekProgress(shell),
    statusOverlay(shell, touch),
  );
  forwardPointers(shell, touch);
  figure.runInfo.watch((info) => {
    setText(spoken, info.spoken);
    touch.dataset.tool = info.tool;
    shell.root.style.setProperty("--rows", String(info.rows));
    shell.root.classList.toggle("stacked", info.rows > 1);
    tip.hidden = !info.cursor;
    if (!info.cursor) return;
    const changed = setText(tip, info.cursor.text);
    if (changed && !shell.byPointer && touch.matches(":focus") && !info.state.playing) shell.announce(info.cursor.text);
    const left = Math.min(info.cursor.x - tip.offsetWidth / 2, element.clientWidth - tip.offsetWidth - 4);
    tip.style.translate = `${Math.max(4, left)}px ${Math.max(0, info.cursor.y - tip.offsetHeight - 10)}px`;
  });
  return element;
}
