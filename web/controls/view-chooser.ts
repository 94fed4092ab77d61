import { h, setText } from "../base/dom.ts";
import { icon } from "../base/icons.ts";
import { nameOf } from "../base/ui-text.ts";
import { select } from "../base/widgets.ts";
import { params } from "../stage/fields.ts";
import { changeOrReport } from "./commands.ts";
import type { Shell } from "./shell.ts";

/** A button that names the view on show, even if Go chose it. An unseen menu lies over it. */
export function viewChooser(shell: Shell): HTMLElement {
  const { t } = shell;
  const menu = select(params.view.choices.map((view) => [view, nameOf(t, "view", view)]));
  const name = h("span", { "aria-hidden": "true" }, t("ui.view"));
  menu.ariaLabel = t("ui.view");
  menu.addEventListener("change", () => changeOrReport(shell, { view: menu.value }));
  shell.figure.settingsInfo.watch(() => {
    menu.value = shell.setting("view");
  });
  shell.figure.runInfo.watch(({ view }) => setText(name, nameOf(t, "view", `${view}.short`)));
  return h("div", { class: "view-chooser quiet-button", "data-part": "setup" }, icon("view"), name, icon("open"), menu);
}
