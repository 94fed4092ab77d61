import { iconButton } from "./controls.ts";
import { h, setUnavailable } from "./dom.ts";
import { icon } from "./icons.ts";
import { order, reset, togglePlay } from "./orders.ts";
import type { Shell } from "./parts.ts";
import { t } from "./words.ts";

export function transport(shell: Shell): HTMLElement {
  const restart = iconButton("reset", t("ui.reset"), () => reset(shell));
  const back = iconButton("back", t("ui.back"), () => order(shell, "back"));
  const play = iconButton("play", t("ui.play"), () => togglePlay(shell));
  const step = iconButton("step", t("ui.step"), () => order(shell, "step", "1"));
  const phase = iconButton("phase", t("ui.nextPhase"), () => order(shell, "nextPhase"));
  play.classList.add("play");
  shell.figure.view.watch(({ state }) => {
    const action = state.playing ? "pause" : "play";
    if (play.title !== t(`ui.${action}`)) {
      play.title = play.ariaLabel = t(`ui.${action}`);
      play.replaceChildren(icon(action));
    }
    setUnavailable(back, state.t === 0);
    setUnavailable(phase, state.phase === "done");
  });
  return h("div", { class: "buttons", "data-part": "play" }, restart, back, play, step, phase);
}
