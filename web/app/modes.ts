import type { App } from "./app.ts";
import { segments } from "./controls.ts";
import { h, setText } from "./dom.ts";
import { params } from "./fields.ts";
import { changeOrReport } from "./orders.ts";
import { nameOf, t } from "./words.ts";

export function modes(app: App): HTMLElement {
  const options = params.mode.choices.map((mode) => [mode, nameOf("mode", mode)] as const);
  const chooser = segments("mode", t("ui.mode"), options, (mode) => changeOrReport(app, { mode }));
  const line = h("p", { class: "mode-line" });
  chooser.show(app.setting("mode"));
  app.figure.settingsInfo.watch((settingsInfo) => {
    chooser.show(app.setting("mode"));
    chooser.element.classList.toggle("idle", !settingsInfo.hasModes);
    setText(line, settingsInfo.mode);
  });
  return h("div", { class: "modes", "data-part": "modes" }, chooser.element, line);
}
