import { h, setText } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import { send } from "./commands.ts";
import type { Shell } from "./shell.ts";

/** Shows how far a long seek has come, and lets the reader cancel it. */
export function seekProgress(shell: Shell): HTMLElement {
  const { t } = shell;
  const bar = h("progress", { max: 1, "aria-label": t("ui.seeking") });
  const words = h("span");
  const cancel = button(t("ui.cancel"), () => send(shell, "cancel"));
  const element = h("div", { class: "seeking", hidden: true }, words, bar, cancel);
  shell.figure.runInfo.watch(({ seeking: progress }) => {
    element.hidden = progress === null;
    bar.value = progress ?? 0;
    if (progress !== null) setText(words, t("ui.seekingShare", { percent: Math.floor(100 * progress) }));
  });
  return element;
}
