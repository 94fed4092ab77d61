import { iconButton } from "./controls.ts";
import { h, setUnavailable } from "./dom.ts";
import { icon } from "./icons.ts";
import { order, reset, togglePlay } from "./orders.ts";
import type { Shell } from "./parts.ts";
import { t } from "./words.ts";

export function transport(shell: Shell): HTMLElement {
  const restart = iconButton("reset", t("ui.reset"), () => reset(shell));
  const back = iconButton("back", t("ui.back"), () => order(shell, "back"));
  const play = playButton(shell, "play");
  const step = iconButton("step", t("ui.step"), () => order(shell, "step", "1"));
  const phase = iconButton("phase", t("ui.nextPhase"), () => order(shell, "nextPhase"));
  shell.figure.runInfo.watch(({ state }) => {
    setUnavailable(back, state.t === 0);
    setUnavailable(phase, state.phase === "done");
  });
  return h("div", { class: "buttons", "data-part": "play" }, restart, back, play, step, phase);
}

export function playButton(shell: Shell, className: string): HTMLElement {
  const element = iconButton("play", t("ui.play"), () => togglePlay(shell));
  element.classList.add(className);
  shell.figure.runInfo.watch(() => {
    const action = shell.figure.playing ? "pause" : "play";
    if (element.title === t(`ui.${action}`)) return;
    element.title = element.ariaLabel = t(`ui.${action}`);
    element.replaceChildren(icon(action));
  });
  return element;
}
