import { h, setText } from "../base/dom.ts";
import { nameOf } from "../base/ui-text.ts";
import { explain, term } from "./explanation.ts";
import type { Shell } from "./shell.ts";

/** The key to the picture: what the chips' colours, numbers and widths stand for. */
export function legend(shell: Shell): HTMLElement {
  const { t } = shell;
  const item = (name: string, words: string | HTMLElement, meaning: string, sample = ""): HTMLElement =>
    term(h("li", {}, h("i", { class: `sample-${name}`, "aria-hidden": "true" }, sample), words), meaning);
  const colorWords = h("span");
  const color = item("color", colorWords, "");
  const number = item("number", t("ui.legend.number"), t("ui.legend.number.meaning"), "7");
  const width = item("width", t("ui.legend.width"), t("ui.legend.width.meaning"));
  const element = h("ul", { class: "legend", "aria-label": t("ui.legend") }, color, number, width);
  const showColor = (): void => {
    setText(colorWords, nameOf(t, "legend", shell.setting("color")));
    explain(color, nameOf(t, "legend", `${shell.setting("color")}.meaning`));
  };
  showColor();
  shell.figure.settingsInfo.watch(showColor);
  shell.figure.runInfo.watch((info) => {
    element.toggleAttribute("hidden", info.legend.length === 0);
    for (const [name, entry] of Object.entries({ color, number, width })) {
      entry.toggleAttribute("hidden", !info.legend.includes(name));
    }
  });
  return element;
}
