import { h, setText } from "../base/dom.ts";
import { nameOf, t } from "../base/ui-text.ts";
import { segments } from "../base/widgets.ts";
import { params } from "../stage/fields.ts";
import { changeOrReport } from "./commands.ts";
import type { Shell } from "./shell.ts";

export function modes(shell: Shell): HTMLElement {
  const options = params.mode.choices.map((mode) => [mode, nameOf("mode", mode)] as const);
  const chooser = segments("mode", t("ui.mode"), options, (mode) => changeOrReport(shell, { mode }));
  const line = h("p", { class: "mode-line" });
  chooser.show(shell.setting("mode"));
  shell.figure.settingsInfo.watch((settingsInfo) => {
    chooser.show(shell.setting("mode"));
    chooser.element.classList.toggle("idle", !settingsInfo.hasModes);
    setText(line, settingsInfo.mode);
  });
  return h("div", { class: "modes", "data-part": "modes" }, chooser.element, line);
}
