import { type Child, h } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import type { Status } from "../stage/lifecycle.ts";
import { reloadOffer } from "./reload-offer.ts";
import type { Shell } from "./shell.ts";

/** What stands in front of the picture while it loads, or cannot. */
export function statusOverlay(shell: Shell, touch: HTMLElement): HTMLElement {
  const { t } = shell;
  const { lifecycle } = shell.figure;
  const element = h("div", { class: "status-overlay" });
  const bar = h("progress", { max: 1, "aria-label": t("ui.loading") });
  // The button goes with the overlay, so the focus needs a new home.
  const restart = (): void => {
    lifecycle.retry();
    touch.focus({ preventScroll: true });
  };
  const contents = (status: Status): Child[] => {
    if (status.kind === "loading") return [h("p", {}, t("ui.loading")), bar];
    // The snapshot of a paused figure is as good as the stage, and any use of it wakes it.
    const needsStage = shell.figure.playing || !lifecycle.element.querySelector(".snapshot");
    if (status.kind === "stopped" && needsStage) return [button(t("ui.wake"), restart)];
    if (status.kind !== "failed") return [];
    const { reason, remedy, report } = status.failure;
    const alert = h("div", { role: "alert" }, h("strong", {}, reason), h("p", {}, remedy));
    const actions = h("div", { class: "row" }, button(t("ui.retry"), restart), ...reloadOffer(t, status.failure));
    return [alert, report ? h("pre", { tabindex: 0 }, report) : null, actions];
  };
  lifecycle.status.watch((status) => {
    if (status.kind === "loading") bar.value = status.progress;
    if (element.dataset.status === status.kind) return;
    element.dataset.status = status.kind;
    element.replaceChildren(h("div", {}, ...contents(status)));
  });
  return element;
}
