import { h, paced } from "../base/dom.ts";
import { pointerShare } from "../base/pointer.ts";
import { parseSvg } from "../base/svg-text.ts";
import type { Shell } from "../controls/shell.ts";
import type { Drawing, Target } from "./protocol.ts";
import type { Remote } from "./remote.ts";

/** How near a dot the pointer must be, in pixels. */
const reach = 14;

/** The plots that Go draws for the width of their place, with dots that answer the pointer. */
export class PlotView {
  private readonly picture = h("div", { class: "lab-picture", role: "img" });
  private readonly ring = h("div", { class: "lab-ring", hidden: true });
  private readonly tip = h("div", { class: "lab-tip", hidden: true });
  readonly element = h("div", { class: "lab-plot" }, this.picture, this.ring, this.tip);
  private readonly shell: Shell;
  private readonly coordinator: () => Remote | undefined;
  private readonly statement: number;
  private drawing: Drawing | undefined;
  private pointed: Target | undefined;

  /** Of a report with statements, it shows the plots of the one with that index. */
  constructor(shell: Shell, coordinator: () => Remote | undefined, onOpen: (target: Target) => void, statement = 0) {
    this.statement = statement;
    this.shell = shell;
    this.coordinator = coordinator;
    this.picture.addEventListener("pointermove", (event) => this.point(this.nearest(event)));
    this.picture.addEventListener("pointerleave", () => this.point(undefined));
    this.picture.addEventListener("click", (event) => {
      // A click has whole pixels only, which could pick a neighbour of the dot in the ring.
      const target = this.pointed ?? this.nearest(event);
      if (target) onOpen(target);
    });
    const redraw = paced(() => this.draw(), 50);
    new ResizeObserver(() => this.element.clientWidth !== this.drawing?.width && redraw()).observe(this.element);
    shell.dark.watch(redraw);
  }

  /** Shows the coordinator's latest report. */
  show(spoken: string): Promise<void> {
    this.picture.ariaLabel = spoken;
    return this.draw();
  }

  private async draw(): Promise<void> {
    const [coordinator, width] = [this.coordinator(), this.element.clientWidth];
    if (width === 0) return;
    const viewport = { width, height: 0, density: devicePixelRatio, dark: this.shell.dark.value ?? false };
    const drawing = await coordinator?.call("draw", { viewport, statement: this.statement });
    if (!drawing || coordinator !== this.coordinator()) return;
    this.drawing = drawing;
    const picture = parseSvg(drawing.svg);
    picture.setAttribute("aria-hidden", "true");
    this.picture.replaceChildren(picture);
    this.point(undefined);
  }

  private nearest(event: MouseEvent): Target | undefined {
    const { width = 0, height = 0, targets = [] } = this.drawing ?? {};
    const share = pointerShare(this.picture, event);
    let [found, least]: [Target | undefined, number] = [undefined, reach];
    for (const target of targets) {
      const distance = Math.hypot(target.x - share.x * width, target.y - share.y * height);
      if (distance < least) [found, least] = [target, distance];
    }
    return found;
  }

  private async point(target: Target | undefined): Promise<void> {
    if (target === this.pointed) return;
    this.pointed = target;
    this.element.classList.toggle("pointing", target !== undefined);
    this.ring.hidden = !target;
    this.tip.hidden ||= !target;
    if (!target) return;
    this.ring.style.translate = `${target.x}px ${target.y}px`;
    const ofTrial = target.replay ? undefined : this.coordinator()?.call("replay", target);
    const replay = target.replay ?? (await ofTrial?.catch(() => null));
    if (target !== this.pointed) return;
    this.tip.replaceChildren(...(replay?.lines ?? []).map((line) => h("p", {}, line)));
    this.tip.hidden = !replay;
    const room = this.element.clientWidth - this.tip.offsetWidth;
    const left = Math.max(0, Math.min(target.x - this.tip.offsetWidth / 2, room));
    this.tip.style.translate = `${left}px ${target.y - this.tip.offsetHeight - 12}px`;
  }
}
