import uPlot from "uplot";
import { refreshing } from "../controls/refresh.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { tokenModes } from "../stage/fields.ts";
import { timePlot } from "./time.ts";
import { textIn } from "./words.ts";

const pens = [
  { color: "accent", dash: [] },
  { color: "pair", dash: [6, 3] },
  { color: "band", dash: [2, 2] },
  { color: "followed", dash: [] },
];

const styles = tokenModes.map((mode, i) => ({ mode, color: "ink", dash: [], ...pens[i] }));

export function mountTrail(host: HTMLElement, shell: Shell): Mounted {
  const t = textIn(shell.language);
  const options = { paths: uPlot.paths.stepped?.({ align: 1 }) } as uPlot.Series;
  const plot = timePlot(shell, {
    title: t("chart.trail"),
    height: 140,
    scales: { y: { range: (_, min, max) => [Math.min(min, 0) - 1, Math.max(max, 0) + 1] } },
    lines: styles.map(({ mode, color, dash }) => ({ label: t(`chart.mode.${mode}`), color, dash, options })),
  });
  host.append(plot.element);
  return refreshing(shell, 120, async () => {
    const trails = await shell.figure.ask("trails");
    const lines = styles.map(({ mode }) => trails.heights[mode] ?? null);
    const spoken = styles.flatMap(({ mode }, i) => {
      const [first, last] = [lines[i]?.[0], lines[i]?.at(-1)];
      return first === undefined || last === undefined
        ? []
        : [t("chart.trailLine", { mode: t(`chart.mode.${mode}`), first, last })];
    });
    plot.show(trails.t, lines, t("chart.trailSpoken", { lines: spoken.join(" ") }));
  });
}
