import { h, svg } from "../../base/dom.ts";
import { pointerShare } from "../../base/pointer.ts";
import type { Ref, Report } from "../protocol.ts";
import type { Text } from "../words.ts";
import { drawFigure } from "./figure.ts";
import type { Target } from "./panel.ts";
import { color } from "./svg.ts";

/** How near a dot the pointer must be, in pixels. */
const reach = 14;

/** A figure at the width of its place, whose dots answer the pointer. */
export class PlotView {
  private readonly t: Text;
  private readonly picture = svg("svg", { role: "img" });
  private readonly ring = svg("circle", {
    r: 5.5,
    fill: "none",
    stroke: color("ink"),
    "stroke-width": 2,
    visibility: "hidden",
  });
  private readonly tip = h("div", { class: "lab-tip", hidden: true });
  readonly element = h("div", { class: "lab-plot" }, this.picture, this.tip);
  private readonly describe: (trial: Ref) => Promise<string[]>;
  private report: Report | undefined;
  private targets: Target[] = [];
  private pointed: Target | undefined;
  private width = 0;
  private height = 0;

  constructor(t: Text, describe: (trial: Ref) => Promise<string[]>, onOpen: (trial: Ref) => void) {
    this.t = t;
    this.describe = describe;
    this.picture.addEventListener("pointermove", (event) => this.point(this.nearest(event)));
    this.picture.addEventListener("pointerleave", () => this.point(undefined));
    this.picture.addEventListener("click", (event) => {
      // A click has whole pixels only, which could pick a neighbour of the dot in the ring.
      const target = this.pointed ?? this.nearest(event);
      if (target) onOpen(target);
    });
    new ResizeObserver(
      () => this.element.clientWidth !== this.width && requestAnimationFrame(() => this.draw()),
    ).observe(this.element);
  }

  show(report: Report): void {
    this.report = report;
    this.picture.ariaLabel = this.t("lab.plotLabel", { headline: report.headline });
    this.draw();
  }

  private draw(): void {
    this.width = this.element.clientWidth;
    if (!this.report || this.width === 0) return;
    const { element, height, targets } = drawFigure(this.t, this.report.figure, this.width);
    this.picture.setAttribute("viewBox", `0 0 ${this.width} ${height}`);
    this.picture.replaceChildren(element, this.ring);
    [this.height, this.targets] = [height, targets];
    this.point(undefined);
  }

  private nearest(event: MouseEvent): Target | undefined {
    const share = pointerShare(this.picture, event);
    const [x, y] = [share.x * this.width, share.y * this.height];
    let [found, least]: [Target | undefined, number] = [undefined, reach];
    for (const target of this.targets) {
      const distance = Math.hypot(target.x - x, target.y - y);
      if (distance < least) [found, least] = [target, distance];
    }
    return found;
  }

  private async point(target: Target | undefined): Promise<void> {
    if (target === this.pointed) return;
    this.pointed = target;
    this.element.classList.toggle("pointing", target !== undefined);
    this.ring.setAttribute("visibility", target ? "visible" : "hidden");
    this.tip.hidden ||= !target;
    if (!target) return;
    this.ring.setAttribute("transform", `translate(${target.x} ${target.y})`);
    const lines = await this.describe(target).catch(() => []);
    if (target !== this.pointed) return;
    this.tip.replaceChildren(...lines.map((line) => h("p", {}, line)));
    this.tip.hidden = lines.length === 0;
    const left = Math.max(0, Math.min(target.x - this.tip.offsetWidth / 2, this.width - this.tip.offsetWidth));
    this.tip.style.translate = `${left}px ${target.y - this.tip.offsetHeight - 12}px`;
  }
}
