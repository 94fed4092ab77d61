import { h, setText } from "../base/dom.ts";
import { t } from "../base/ui-text.ts";
import type { Shell } from "./shell.ts";

export function readouts(shell: Shell): HTMLElement {
  const items = (["t", "phi", "discrepancy", "phase"] as const).map((name) => {
    const value = h("dd", { "data-readout": name }, "–");
    shell.figure.runInfo.watch((info) => {
      const text = info.readouts[name] ?? "";
      setText(value, text);
      value.classList.toggle("long", text.length > 9);
    });
    return h("div", { title: t(`ui.readout.${name}.hint`) }, h("dt", {}, t(`ui.readout.${name}`)), value);
  });
  return h("dl", { class: "readouts", "data-part": "readouts" }, ...items);
}
