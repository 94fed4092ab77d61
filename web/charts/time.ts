import type { Shell } from "../app/parts.ts";
import { wording } from "../app/wording.ts";
import entries from "../generated/text/chart.json";
import { Plot, type PlotSpec } from "./plot.ts";

export const t = wording(entries);

/** A plot over the same steps as the timeline; a click on it goes to that step. */
export function timePlot(shell: Shell, spec: Omit<PlotSpec, "xLabel">): Plot {
  const end = (): number => shell.figure.view.value?.timeline.end ?? 1;
  return new Plot(shell, {
    ...spec,
    xLabel: t("chart.step"),
    scales: { ...spec.scales, x: { range: () => [0, end()] } },
    onClick: (step) => {
      const args = [String(Math.round(Math.min(Math.max(step, 0), end())))];
      shell.figure.act("seek", { args }).catch((error: unknown) => shell.report(error));
    },
  });
}
