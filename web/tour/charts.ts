import { h } from "../base/dom.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import type { ChartName } from "./content.ts";

const mounts = { potential: "mountPotential", trail: "mountTrail" } as const;

/** The live charts. Each is mounted once and lent to the page that wants it. */
export class Charts {
  private readonly shell: Shell;
  private readonly made = new Map<ChartName, { host: HTMLElement; mounted?: Mounted }>();
  private shown = false;

  constructor(shell: Shell) {
    this.shell = shell;
  }

  lend(name: ChartName): HTMLElement {
    const known = this.made.get(name);
    if (known) return known.host;
    const host = h("div", { class: "tour-chart" });
    this.made.set(name, { host });
    this.shell.loader
      .part("charts")
      .then((part) => {
        this.made.set(name, { host, mounted: part[mounts[name]](host, this.shell) });
        this.setShown(this.shown);
      })
      .catch((error: unknown) => {
        this.made.delete(name);
        this.shell.report(error);
      });
    return host;
  }

  /** Only a chart on the present page keeps asking the engine. */
  setShown(shown: boolean): void {
    this.shown = shown;
    for (const { host, mounted } of this.made.values()) mounted?.setShown(shown && host.isConnected);
  }
}
