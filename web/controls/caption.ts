import { h, setText } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import { changeOrReport, send } from "./commands.ts";
import { legend } from "./legend.ts";
import type { Shell } from "./shell.ts";
import { viewOffers } from "./view-offers.ts";

/** The lines under the picture. A summary takes the place of the notes, so that it covers no bar. */
export function caption(shell: Shell): HTMLElement {
  const { t } = shell;
  const line = h("p", { class: "step-line" });
  const notes = h("span");
  const title = h("strong", { class: "summary-title" });
  const thenFocusPlay = (task: () => void) => (): void => {
    task();
    shell.root.querySelector<HTMLElement>(".play")?.focus({ preventScroll: true });
  };
  const goOn = button(
    t("ui.goOn"),
    thenFocusPlay(() => send(shell, "play", { perfect: true })),
    "button primary",
  );
  const again = button(
    t("ui.again"),
    thenFocusPlay(() => {
      changeOrReport(shell, { t: "0" });
      send(shell, "play");
    }),
  );
  const done = button(
    t("ui.toolDone"),
    thenFocusPlay(() => send(shell, "tool", { tool: "follow" })),
  );
  const actions = h("div", { class: "row" }, goOn, again, done);
  const element = h(
    "div",
    { class: "caption", "data-part": "caption" },
    h("div", {}, line, h("p", { class: "notes" }, title, notes)),
    actions,
    viewOffers(shell),
    legend(shell),
  );
  keepHeight(element, shell);
  goOn.hidden = again.hidden = done.hidden = true;
  shell.figure.runInfo.watch(({ summary, step, notes: lines, tool, state }) => {
    element.classList.toggle("summary", summary !== null);
    element.classList.toggle("failed", state.failed !== null);
    const prompt = tool === "follow" ? [] : lines.slice(0, 1);
    setText(line, step);
    setText(title, summary?.title ?? "");
    setText(notes, (summary ? [summary.body, ...prompt] : lines).join(" "));
    goOn.hidden = !summary?.canGoOn;
    again.hidden = !summary || state.t === 0;
    done.hidden = tool === "follow";
  });
  return element;
}

/** Lets the caption grow but not shrink during a run, or the stage would jump with each sentence. */
function keepHeight(element: HTMLElement, shell: Shell): void {
  let width = 0;
  const release = (): void => {
    element.style.minHeight = "";
  };
  shell.figure.settingsInfo.watch(release);
  new ResizeObserver(() => {
    const reflowed = element.offsetWidth !== width;
    width = element.offsetWidth;
    if (reflowed) requestAnimationFrame(release);
    else if (!element.matches(".summary")) element.style.minHeight = `${element.offsetHeight}px`;
  }).observe(element);
}
