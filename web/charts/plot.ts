/** uPlot in Evenout's colours, at the width of its place. */

import uPlot from "uplot";
import { h } from "../base/dom.ts";
import { fontFamily } from "../base/font.ts";
import { pointerShare } from "../base/pointer.ts";
import type { Shell } from "../controls/shell.ts";
import css from "./plot.css";
import { type Text, textIn } from "./words.ts";

/** A series. Its dashes tell it apart where colour cannot. */
export interface Line {
  label: string;
  /** A name from assets/palette.json. */
  color: string;
  dash?: number[];
  width?: number;
  options?: uPlot.Series;
}

export interface PlotSpec {
  title: string;
  height: number;
  lines: Line[];
  xLabel: string;
  scales?: uPlot.Scales;
  onClick?: (x: number) => void;
}

/** Writes a tick: in full if short, else with a power of ten. */
export function tick(t: Text, value: number | null): string {
  if (value === null) return "";
  if (value === 0 || (Math.abs(value) < 1e5 && Math.abs(value) >= 0.01)) return t.count(value);
  return t.scientific(value);
}

export function colorOf(shell: Shell, name: string): string {
  return getComputedStyle(shell.root).getPropertyValue(`--${name}`).trim();
}

/** Steps, loads and heights are whole, and so are their ticks. */
const wholeSteps = Array.from({ length: 14 }, (_, power) => [1, 2, 5].map((digit) => digit * 10 ** power)).flat();

export function axis(shell: Shell, extra: uPlot.Axis = {}): uPlot.Axis {
  const t = textIn(shell.language);
  return {
    font: `11px ${fontFamily}`,
    labelFont: `11px ${fontFamily}`,
    stroke: () => colorOf(shell, "muted"),
    grid: { stroke: () => colorOf(shell, "line"), width: 1 },
    ticks: { show: false },
    gap: 3,
    values: (_, splits) => splits.map((item) => tick(t, item)),
    ...extra,
  };
}

export class Plot {
  readonly element: HTMLElement;
  private readonly area = h("div", { class: "plot-area" });
  private readonly key = h("div", { class: "plot-key" });
  private readonly chart: uPlot;
  private readonly shell: Shell;
  private readonly lines: Line[];

  constructor(shell: Shell, spec: PlotSpec) {
    shell.adopt(css);
    this.shell = shell;
    this.lines = spec.lines;
    this.element = h("div", { class: "plot" }, h("h3", {}, spec.title), this.key, this.area);
    this.area.style.setProperty("--usual-height", `${spec.height}px`);
    const series = spec.lines.map(({ label, color, dash = [], width = 2, options }) => ({
      label,
      width,
      dash: dash.map((length) => length * devicePixelRatio),
      stroke: () => colorOf(shell, color),
      points: { show: false },
      ...options,
    }));
    const logarithmic = spec.scales?.y?.distr === 3;
    const gutter = (_: uPlot, values: string[] | null): number =>
      12 + 6 * Math.max(3, ...(values ?? []).map((v) => v.length));
    this.chart = new uPlot(
      {
        width: 280,
        height: spec.height,
        padding: [8, 20, 0, 0],
        legend: { show: false },
        // uPlot's own cursor knows nothing of CSS zoom or scale.
        cursor: { show: false },
        scales: { ...spec.scales, x: { time: false, ...spec.scales?.x } },
        axes: [
          axis(shell, { size: 18, label: spec.xLabel, labelSize: 14, space: 64, incrs: wholeSteps }),
          axis(shell, {
            size: gutter,
            space: 24,
            ...(logarithmic ? { splits: decades, filter: (_, all) => all } : { incrs: wholeSteps }),
          }),
        ],
        series: [{}, ...series],
      },
      [[], ...series.map(() => [])],
      this.area,
    );
    if (spec.onClick) this.followPointer(spec.onClick);
    new ResizeObserver(() => {
      if (this.area.clientWidth > 0)
        this.chart.setSize({ width: this.area.clientWidth, height: this.area.clientHeight });
    }).observe(this.area);
    shell.dark.watch(() => {
      this.chart.redraw(false);
      this.drawKey();
    });
  }

  /** A line whose values are null is left out. */
  show(x: number[], lines: ((number | null)[] | null)[], spoken: string): void {
    this.area.role = "img";
    this.area.ariaLabel = spoken;
    this.chart.setData([x, ...lines.map((values) => values ?? x.map(() => null))]);
    for (const [i, entry] of [...this.key.children].entries())
      (entry as HTMLElement).hidden = !lines[i] || !this.lines[i]?.label;
  }

  private followPointer(onClick: (x: number) => void): void {
    const { over } = this.chart;
    const line = over.appendChild(h("div", { class: "plot-cursor" }));
    over.addEventListener("pointermove", (event) => {
      line.style.left = `${100 * pointerShare(over, event).x}%`;
    });
    over.addEventListener("click", (event) =>
      onClick(this.chart.posToVal(pointerShare(over, event).x * over.offsetWidth, "x")),
    );
  }

  private drawKey(): void {
    const hidden = [...this.key.children].map((entry) => (entry as HTMLElement).hidden);
    const entries = this.lines.map(({ label, color, dash = [], width = 2 }, i) => {
      const sample = h("canvas", { width: 44, height: 16, "aria-hidden": "true" });
      const pen = sample.getContext("2d");
      if (pen) {
        Object.assign(pen, { strokeStyle: colorOf(this.shell, color), lineWidth: 2 * width });
        pen.setLineDash(dash.map((length) => 2 * length));
        pen.stroke(new Path2D("M0 8H44"));
      }
      return h("span", { hidden: Boolean(hidden[i]) }, sample, label);
    });
    this.key.replaceChildren(...entries);
  }
}

/** About five powers of ten, however many the axis spans. */
function decades(_plot: uPlot, _axis: number, min: number, max: number): number[] {
  const [low, high] = [Math.ceil(Math.log10(min) - 1e-9), Math.floor(Math.log10(max) + 1e-9)];
  const every = Math.max(1, Math.ceil((high - low) / 5));
  return Array.from({ length: Math.floor((high - low) / every) + 1 }, (_, i) => Number(`1e${low + i * every}`));
}
