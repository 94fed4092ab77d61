import { h, setUnavailable } from "../base/dom.ts";
import { icon } from "../base/icons.ts";
import { button, iconButton } from "../base/widgets.ts";
import { reset, send, togglePlay } from "./commands.ts";
import { explain } from "./explanation.ts";
import type { Shell } from "./shell.ts";

export function playButtons(shell: Shell): HTMLElement {
  const { t } = shell;
  const restart = iconButton("reset", t("ui.reset"), () => reset(shell));
  const back = iconButton("back", t("ui.back"), () => send(shell, "back"));
  const play = playButton(shell, "play");
  const step = iconButton("step", t("ui.step"), () => send(shell, "step", { k: "1" }));
  shell.figure.runInfo.watch(({ state }) => setUnavailable(back, state.t === 0));
  const phase = nextPhaseButton(shell, "quiet-button");
  return h("div", { class: "buttons", "data-part": "play" }, restart, back, play, step, phase);
}

export function nextPhaseButton(shell: Shell, className: string): HTMLElement {
  const { t } = shell;
  const element = button([icon("phase"), t("ui.nextPhase")], () => send(shell, "nextPhase"), className);
  shell.figure.runInfo.watch(({ state }) => setUnavailable(element, state.phase === "done"));
  shell.figure.settingsInfo.watch(({ hasPhases }) => {
    element.hidden = !hasPhases;
  });
  return explain(element, t("ui.nextPhase.meaning"));
}

export function playButton(shell: Shell, className: string): HTMLElement {
  const { t } = shell;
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
