import { h } from "../base/dom.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import type { ChartName, Page } from "./content.ts";
import { mountIllustration } from "./illustrations/index.ts";

const chartMounts = { potential: "mountPotential", trail: "mountTrail" } as const;

/** What the figure shows for a page: the controls that it names, and its illustration or chart. */
export class Exhibits {
  private readonly shell: Shell;
  private readonly area = h("div", { class: "tour-exhibit", hidden: true });
  private readonly illustrationHost = h("div", { class: "tour-illustration" });
  private readonly charts = new Map<ChartName, { host: HTMLElement; mounted?: Mounted }>();
  private illustration: ReturnType<typeof mountIllustration> | undefined;

  constructor(shell: Shell) {
    this.shell = shell;
    shell.root.querySelector(".surface")?.after(this.area);
  }

  /** Without a page, the figure is the reader's again. Their `show` holds throughout. */
  arrange(page: Page | undefined): void {
    const { root } = this.shell;
    const named = page?.show ?? [];
    let hasReadout = false;
    for (const readout of root.querySelectorAll<HTMLElement>("[data-readout]")) {
      const wanted = named.includes("readouts") || named.includes(readout.dataset.readout ?? "");
      readout.parentElement?.classList.toggle("on-tour-page", wanted);
      hasReadout ||= wanted;
    }
    // On Evenout's own page the doors lie outside the figure.
    for (const part of (root.getRootNode() as ParentNode).querySelectorAll<HTMLElement>("[data-part]")) {
      const name = part.dataset.part ?? "";
      part.classList.toggle("on-tour-page", name === "readouts" ? hasReadout : named.includes(name));
    }
    const content = page?.chart ? this.chartHost(page.chart) : page?.illustration && this.illustrationHost;
    const coversStage = page?.illustration?.beside === false;
    if (content !== this.area.firstChild) this.area.replaceChildren(content ?? "");
    this.area.hidden = !content;
    this.area.dataset.place = coversStage ? "instead" : "beside";
    this.illustrationHost.classList.add("awaiting");
    root.querySelector(".surface .touch")?.toggleAttribute("inert", coversStage);
    this.updateCharts();
  }

  showIllustration(name: string, data: unknown): void {
    this.illustration ??= mountIllustration(this.illustrationHost, this.shell);
    this.illustration.show(name, data);
    this.illustrationHost.classList.remove("awaiting");
  }

  private chartHost(name: ChartName): HTMLElement {
    const known = this.charts.get(name);
    if (known) return known.host;
    const host = h("div", { class: "tour-chart" });
    this.charts.set(name, { host });
    this.shell.loader
      .part("charts")
      .then((part) => {
        this.charts.set(name, { host, mounted: part[chartMounts[name]](host, this.shell) });
        this.updateCharts();
      })
      .catch((error: unknown) => {
        this.charts.delete(name);
        this.shell.report(error);
      });
    return host;
  }

  /** Only a chart on the present page keeps asking the engine. */
  private updateCharts(): void {
    for (const { host, mounted } of this.charts.values()) mounted?.setShown(host.parentElement !== null);
  }
}
