import { h, setText } from "../base/dom.ts";
import { nameOf } from "../base/ui-text.ts";
import { button, segments } from "../base/widgets.ts";
import { params } from "../stage/fields.ts";
import { changeOrReport, send } from "./commands.ts";
import { explain } from "./explanation.ts";
import { modeDiagram, modesInForce } from "./mode-diagram.ts";
import type { Shell } from "./shell.ts";

/** The choice of mode, and beside it what the chosen mode does, in a picture and a sentence. */
export function modes(shell: Shell): HTMLElement {
  const { t } = shell;
  const options = params.mode.choices.map((mode) => [mode, nameOf(t, "mode", mode)] as const);
  const chooser = segments("mode", t("ui.mode"), options, (mode) => changeOrReport(shell, { mode }));
  for (const input of chooser.inputs)
    explain(input.parentElement ?? input, nameOf(t, "mode", `${input.value}.meaning`));
  const line = h("p", { class: "mode-line" });
  const showMe = explain(
    button(t("ui.showMe"), () => send(shell, "showMe"), "button small show-me"),
    t("ui.showMe.meaning"),
  );
  chooser.show(shell.setting("mode"));
  shell.guessed.watch(() => chooser.show(shell.setting("mode")));
  shell.figure.settingsInfo.watch((settingsInfo) => {
    chooser.show(shell.setting("mode"));
    chooser.element.classList.toggle("idle", !settingsInfo.hasModes);
    showMe.hidden = !settingsInfo.hasModes;
    setText(line, settingsInfo.mode);
  });
  const summary = h("div", { class: "mode-summary" }, diagrams(shell), line, showMe);
  return h("div", { class: "modes", "data-part": "modes" }, chooser.element, summary);
}

function diagrams(shell: Shell): HTMLElement {
  const element = h("div", { class: "mode-diagrams" });
  let drawn: string | undefined;
  const show = (): void => {
    const { settingsInfo, runInfo } = shell.figure;
    const applies = settingsInfo.value?.hasModes ?? true;
    const inForce = applies ? modesInForce(shell.setting("mode"), runInfo.value?.state.phase ?? 1) : [];
    if (String(inForce) === drawn) return;
    drawn = String(inForce);
    element.hidden = inForce.length === 0;
    element.replaceChildren(...inForce.map(modeDiagram));
  };
  show();
  shell.guessed.watch(show);
  shell.figure.runInfo.watch(show);
  return element;
}
