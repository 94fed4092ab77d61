import { hasFocus } from "../base/dom.ts";
import { icon } from "../base/icons.ts";
import { button } from "../base/widgets.ts";
import { send } from "./commands.ts";
import { explain } from "./explanation.ts";
import type { Shell } from "./shell.ts";

/** The scale holds still between steps. This shows while a new one would make the bars much taller. */
export function fitButton(shell: Shell, touch: HTMLElement): HTMLElement {
  const { t } = shell;
  const element = button([icon("fit"), t("ui.fit")], () => send(shell, "fit"), "button small fit-button");
  element.dataset.part = "play";
  element.hidden = true;
  shell.figure.runInfo.watch(({ canFit }) => {
    if (!canFit && hasFocus(element)) touch.focus({ preventScroll: true });
    element.hidden = !canFit;
  });
  return explain(element, t("ui.fit.meaning"));
}
