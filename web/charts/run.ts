import uPlot from "uplot";
import { h, setText } from "../base/dom.ts";
import { exportButton } from "../controls/export-button.ts";
import { refreshing } from "../controls/refresh.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { colorOf, Plot } from "./plot.ts";
import { potentialPlot } from "./potential.ts";
import { overTime, timePlot } from "./time.ts";
import { textIn } from "./words.ts";

export function mountRun(host: HTMLElement, shell: Shell): Mounted {
  const t = textIn(shell.language);
  const potential = potentialPlot(shell);
  const band = { color: "band", dash: [2, 3], width: 1.5 };
  const extremes = timePlot(shell, {
    title: t("chart.extremes"),
    height: 130,
    lines: [
      { label: t("chart.max"), color: "accent" },
      { label: t("chart.min"), color: "pair", dash: [6, 3] },
      { label: t("chart.band"), ...band },
      { label: "", ...band },
    ],
  });
  let halfBin = 0.5;
  const bars = { paths: uPlot.paths.bars?.({ size: [0.85, 40] }), fill: () => colorOf(shell, "bar") } as uPlot.Series;
  const histogram = new Plot(shell, {
    title: t("chart.histogram"),
    height: 120,
    xLabel: t("chart.load"),
    scales: {
      x: { range: (_, min, max) => [min - halfBin, max + halfBin] },
      y: { range: (_, _min, max) => [0, max * 1.05] },
    },
    lines: [{ label: "", color: "bar", width: 0, options: bars }],
  });
  const note = h("p", { class: "hint" });
  host.append(
    potential.element,
    extremes.element,
    histogram.element,
    note,
    exportButton(shell, t("chart.save"), "potential"),
  );

  return refreshing(shell, 120, async () => {
    const data = await shell.figure.ask("charts");
    const [now = 0, low = 0, high = 0] = [data.t, data.low, data.high].map((series) => series.at(-1));
    const { steps, level, soFar } = overTime(shell, data);
    potential.show(data);
    extremes.show(
      steps,
      [soFar(data.high), soFar(data.low), ...data.band.map(level)],
      t("chart.extremesSpoken", { t: now, low, high }),
    );
    halfBin = data.binWidth / 2;
    const middles = data.counts.map((_, bin) => data.binStart + bin * data.binWidth + (data.binWidth - 1) / 2);
    histogram.show(middles, [data.counts], t("chart.histogramSpoken"));
    setText(note, `${data.boundHint} ${t("chart.seekHint")}`);
  });
}
