import { h, setText } from "./dom.ts";
import type { Shell } from "./parts.ts";
import { t } from "./words.ts";

export function readouts(shell: Shell): HTMLElement {
  const items = (["t", "phi", "discrepancy", "phase"] as const).map((name) => {
    const value = h("dd", { "data-readout": name }, "–");
    shell.figure.runInfo.watch((view) => {
      setText(value, view.readouts[name]);
      value.classList.toggle("long", view.readouts[name].length > 9);
    });
    return h("div", { title: t(`ui.readout.${name}.hint`) }, h("dt", {}, t(`ui.readout.${name}`)), value);
  });
  return h("dl", { class: "readouts", "data-part": "readouts" }, ...items);
}
