import { refreshing } from "../controls/refresh.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import type { ChartData } from "../stage/protocol.ts";
import { overTime, timePlot } from "./time.ts";
import { textIn } from "./words.ts";

/** A log scale has no place for 0, nor room for all that continuous load reaches. */
const leastPhi = 1e-9;

/** Φ over time, against the bound on its mean. */
export function potentialPlot(shell: Shell): { element: HTMLElement; show(data: ChartData): void } {
  const t = textIn(shell.language);
  const plot = timePlot(shell, {
    title: t("chart.potential"),
    height: 150,
    scales: { y: { distr: 3 } },
    lines: [
      { label: t("chart.phi"), color: "accent" },
      { label: t("chart.bound"), color: "pair", dash: [6, 3], width: 1.5 },
      { label: t("chart.n"), color: "band", dash: [2, 3], width: 1.5, options: { spanGaps: true } },
    ],
  });
  const show = (data: ChartData): void => {
    const { steps, level, soFar } = overTime(shell, data);
    const logarithmic = (series: number[]): (number | null)[] =>
      soFar(series).map((v) => (v && v > leastPhi ? v : null));
    plot.show(
      steps,
      [logarithmic(data.phi), data.bound && logarithmic(data.bound), level(data.n)],
      t("chart.phiSpoken", { first: data.phi[0] ?? 0, last: data.phi.at(-1) ?? 0, t: data.t.at(-1) ?? 0 }),
    );
  };
  return { element: plot.element, show };
}

export function mountPotential(host: HTMLElement, shell: Shell): Mounted {
  const plot = potentialPlot(shell);
  host.append(plot.element);
  return refreshing(shell, 120, async () => plot.show(await shell.figure.ask("charts")));
}
