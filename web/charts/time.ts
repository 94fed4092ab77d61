import type { Shell } from "../controls/shell.ts";
import type { ChartData } from "../stage/protocol.ts";
import { Plot, type PlotSpec } from "./plot.ts";
import { textIn } from "./words.ts";

/** A plot over the same steps as the timeline; a click on it goes to that step. */
export function timePlot(shell: Shell, spec: Omit<PlotSpec, "xLabel">): Plot {
  const t = textIn(shell.language);
  const end = (): number => shell.figure.runInfo.value?.timeline.end ?? 1;
  return new Plot(shell, {
    ...spec,
    xLabel: t("chart.step"),
    scales: { ...spec.scales, x: { range: () => [0, end()] } },
    onClick: (step) => {
      const wanted = String(Math.round(Math.min(Math.max(step, 0), end())));
      shell.figure.act("seek", { t: wanted }).catch((error: unknown) => shell.report(error));
    },
  });
}

/** The steps of a run, and one more that carries the guides to the end of the timeline. */
export function overTime(shell: Shell, data: ChartData) {
  const steps = [...data.t, Math.max((data.t.at(-1) ?? 0) + 1, shell.figure.runInfo.value?.timeline.end ?? 0)];
  return {
    steps,
    level: (value: number): number[] => steps.map(() => value),
    soFar: (series: number[]): (number | null)[] => [...series, null],
  };
}
