import { h, hasFocus } from "../base/dom.ts";
import { pointerShare } from "../base/pointer.ts";
import type { RunInfo, Stretch } from "../stage/protocol.ts";
import { send } from "./commands.ts";
import { explain } from "./explanation.ts";
import { Range } from "./range.ts";
import type { Shell } from "./shell.ts";

interface Piece {
  stretch: Stretch;
  element: HTMLElement;
  bar: HTMLElement;
}

/**
 * The run as a row of named phases. A short or empty phase still gets room for its name, so the
 * scale is not linear. Pointers are therefore handled here; an unseen slider takes the keys.
 */
export function timeline(shell: Shell): HTMLElement {
  const { t } = shell;
  const seek = (step: number): void => send(shell, "seek", { t: String(step) });
  const range = new Range(t("ui.timeline"), seek);
  const row = h("div", { class: "stretches", "aria-hidden": "true" });
  let pieces: Piece[] = [];
  let drawn = "";
  let updateSlider = (): void => {};
  const show = ({ timeline: { stretches, wanted, end, stride }, state }: RunInfo): void => {
    const key = stretches.map(({ meaning }) => meaning).join("\n");
    if (key !== drawn) {
      drawn = key;
      pieces = stretches.map(pieceOf);
      row.replaceChildren(...pieces.map(({ element }) => element));
    }
    const current = stretches.findLast(({ from }) => from <= wanted);
    for (const [i, piece] of pieces.entries()) {
      piece.stretch = stretches[i] ?? piece.stretch;
      showProgress(piece, wanted, piece.stretch === current);
    }
    updateSlider = (): void => {
      range.input.step = String(stride);
      range.input.setAttribute("aria-description", current?.meaning ?? "");
      range.show(wanted, end, t("ui.atStep", { t: wanted, stretch: current?.name ?? "" }));
    };
    // A screen reader reads out every change of a focused slider.
    if (!state.playing || !hasFocus(range.input)) updateSlider();
  };
  shell.figure.runInfo.watch(show);
  // So it lags during play, and must catch up before a key moves it.
  range.input.addEventListener("keydown", () => updateSlider());
  onScrub(row, (pointer) => seek(stepAt(pieces, pointer)));
  // The arrow keys go on from where the pointer left off.
  row.addEventListener("click", (event) => isOnBars(event) && range.input.focus({ preventScroll: true }));
  return h("div", { class: "timeline", "data-part": "timeline" }, range.input, row);
}

function pieceOf(stretch: Stretch): Piece {
  const bar = h("div", { class: "stretch-bar" }, h("i", { class: "thumb" }));
  const name = h("div", { class: "stretch-name" }, h("span", {}, stretch.name), h("span", {}, stretch.shortName));
  const attributes = { class: stretch.empty ? "stretch empty" : "stretch", "data-kind": stretch.kind };
  return { stretch, bar, element: h("div", attributes, bar, explain(name, stretch.meaning)) };
}

function showProgress({ stretch: { from, to }, element }: Piece, step: number, isCurrent: boolean): void {
  element.style.flexGrow = String(to - from);
  element.style.setProperty("--filled", String(clampShare((step - from) / Math.max(to - from, 1))));
  element.classList.toggle("current", isCurrent);
}

function clampShare(share: number): number {
  return Math.min(Math.max(share, 0), 1);
}

function stepAt(pieces: Piece[], pointer: PointerEvent): number {
  const hit = pieces.findLast(({ bar }) => pointerShare(bar, pointer).x >= 0);
  if (!hit) return 0;
  const { from, to } = hit.stretch;
  return Math.round(from + (to - from) * clampShare(pointerShare(hit.bar, pointer).x));
}

/** The names under the bars explain themselves, and do not seek. */
function isOnBars({ target }: Event): boolean {
  return !(target as Element).closest(".stretch-name");
}

/** Reports where a pointer presses or drags, at most once a frame. */
function onScrub(row: HTMLElement, report: (pointer: PointerEvent) => void): void {
  let frame = 0;
  let latest: PointerEvent;
  const flush = (): void => {
    cancelAnimationFrame(frame);
    frame = 0;
    report(latest);
  };
  row.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !isOnBars(event) || !row.firstChild) return;
    row.setPointerCapture(event.pointerId);
    latest = event;
    // A finger may be about to scroll the page.
    if (event.pointerType !== "touch") flush();
  });
  row.addEventListener("pointermove", (event) => {
    if (!row.hasPointerCapture(event.pointerId)) return;
    const [across, down] = [event.clientX - latest.clientX, event.clientY - latest.clientY];
    if (event.pointerType === "touch" && Math.abs(across) <= Math.abs(down)) return;
    latest = event;
    frame ||= requestAnimationFrame(flush);
  });
  row.addEventListener("pointerup", (event) => {
    if (row.hasPointerCapture(event.pointerId) && (frame || event.pointerType === "touch")) flush();
  });
}
