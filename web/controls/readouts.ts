import { h, setText } from "../base/dom.ts";
import { term } from "./explanation.ts";
import type { Shell } from "./shell.ts";

export function readouts(shell: Shell): HTMLElement {
  const { t } = shell;
  const items = (["t", "phi", "discrepancy", "phase"] as const).map((name) => {
    const value = h("dd", { "data-readout": name, translate: name !== "phase" && "no" }, "–");
    shell.figure.runInfo.watch((info) => {
      const text = info.readouts[name] ?? "";
      setText(value, text);
      value.classList.toggle("long", text.length > 9);
    });
    return term(h("div", {}, h("dt", {}, t(`ui.readout.${name}`)), value), t(`ui.readout.${name}.meaning`));
  });
  shell.figure.settingsInfo.watch(({ hasPhases }) => items.at(-1)?.toggleAttribute("hidden", !hasPhases));
  return h("dl", { class: "readouts", "data-part": "readouts" }, ...items);
}
