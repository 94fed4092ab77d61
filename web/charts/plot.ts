/** Shows the charts that Go draws, and adds the pointer. */

import { h } from "../base/dom.ts";
import { pointerShare } from "../base/pointer.ts";
import { refreshing } from "../controls/refresh.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import type { ChartName, DrawnChart } from "../stage/protocol.ts";
import { liveSvg } from "./live-svg.ts";
import css from "./plot.css";
import { textIn } from "./words.ts";

class Plot {
  readonly name: ChartName;
  readonly element: HTMLElement;
  readonly area = h("div", { class: "plot-area", role: "img" });
  private readonly picture = h("div", { class: "plot-picture", "aria-hidden": "true" });
  private readonly showSvg = liveSvg(this.picture);
  /** Lies over the marks of a chart over time. */
  private readonly steps = h("div", { class: "plot-steps" });
  private end = 0;

  constructor(shell: Shell, name: ChartName) {
    this.name = name;
    const title = h("h3", {}, textIn(shell.language)(`chart.${name}`));
    this.element = h("div", { class: "plot", "data-chart": name }, title, this.area);
    this.area.append(this.picture);
    this.area.ariaLabel = title.textContent;
    if (name !== "histogram") this.seekOnClick(shell);
  }

  show(drawn: DrawnChart): void {
    this.showSvg(drawn.svg);
    this.end = drawn.end;
    this.area.ariaLabel = drawn.spoken;
    this.steps.style.inset = drawn.inset.map((share) => `${100 * share}%`).join(" ");
  }

  private seekOnClick(shell: Shell): void {
    const { steps } = this;
    const cursor = this.area.appendChild(steps).appendChild(h("div", { class: "plot-cursor" }));
    const shareOf = (event: MouseEvent): number => Math.min(Math.max(pointerShare(steps, event).x, 0), 1);
    steps.addEventListener("pointermove", (event) => {
      cursor.style.left = `${100 * shareOf(event)}%`;
    });
    steps.addEventListener("click", (event) => {
      const step = Math.round(shareOf(event) * this.end);
      shell.figure.act("seek", { t: String(step) }).catch((error: unknown) => shell.report(error));
    });
  }
}

/** Keeps charts up to date with the run, their size and the theme. */
export function mountCharts(
  host: HTMLElement,
  shell: Shell,
  names: ChartName[],
  onHint?: (hint: string) => void,
): Mounted {
  shell.adopt(css);
  const plots = names.map((name) => new Plot(shell, name));
  host.append(...plots.map(({ element }) => element));
  // Asking an element for its size at each refresh would force a layout.
  const sizes = new Map<Element, DOMRectReadOnly>();
  const mounted = refreshing(shell, 120, async () => {
    const charts = plots.map(({ name, area }) => {
      const { width = 0, height = 0 } = sizes.get(area) ?? {};
      return { name, viewport: { width, height, density: devicePixelRatio, dark: shell.dark.value ?? false } };
    });
    if (charts.some(({ viewport }) => viewport.width * viewport.height === 0)) return;
    const drawn = await shell.figure.ask("charts", { charts });
    for (const [i, chart] of drawn.entries()) plots[i]?.show(chart);
    onHint?.(drawn.map(({ hint }) => hint).join(""));
  });
  const observer = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) sizes.set(target, contentRect);
    mounted.refresh();
  });
  for (const { area } of plots) observer.observe(area);
  shell.dark.watch(() => mounted.refresh());
  return mounted;
}
