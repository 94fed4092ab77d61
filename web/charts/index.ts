import { h, setText } from "../base/dom.ts";
import { exportButton } from "../controls/export-button.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { mountCharts } from "./plot.ts";
import { textIn } from "./words.ts";

/** The panel Charts. */
export function mount(host: HTMLElement, shell: Shell): Mounted {
  const t = textIn(shell.language);
  const note = h("p", { class: "hint" });
  const showHint = (hint: string): boolean => setText(note, `${hint} ${t("chart.seekHint")}`);
  const mounted = mountCharts(host, shell, ["potential", "extremes", "histogram"], showHint);
  host.append(note, exportButton(shell, t("chart.save"), "potential"));
  return mounted;
}

export const mountPotential = (host: HTMLElement, shell: Shell): Mounted => mountCharts(host, shell, ["potential"]);
export const mountTrail = (host: HTMLElement, shell: Shell): Mounted => mountCharts(host, shell, ["trail"]);
