import { hasFocus } from "../base/dom.ts";
import { changeOrReport, newSeed, reset, send, togglePlay } from "../controls/commands.ts";
import { nearestStop, sliderStops } from "../controls/slider-stops.ts";
import { takeUndoKey } from "../controls/undo.ts";
import { params } from "../stage/fields.ts";
import type { App } from "./app.ts";

const cursorKeys: Record<string, string> = {
  ArrowLeft: "Left",
  ArrowRight: "Right",
  ArrowUp: "Up",
  ArrowDown: "Down",
  Home: "Home",
  End: "End",
  Enter: "Enter",
};

/**
 * Handles keys while the focus is inside the scope. Those that the figure has no
 * use for go on to the host, and to `onUnused`.
 */
export function listenToKeys(app: App, scope: HTMLElement | Window, onUnused?: (event: KeyboardEvent) => void): void {
  trackPointerUse(app, scope);
  let takenKey = "";
  // Firefox clicks a button when Space is released, whatever became of the press.
  scope.addEventListener("keyup", (event) => {
    if (takenKey === " ") event.preventDefault();
    takenKey = "";
  });
  scope.addEventListener("keydown", (untyped) => {
    const event = untyped as KeyboardEvent;
    const target = event.composedPath()[0] as Element;
    const modified = event.ctrlKey || event.metaKey;
    if (modified && !event.altKey) takeUndoKey(app, event, signByPlace(event) || event.key.toLowerCase());
    if (modified || event.altKey || event.defaultPrevented) return;
    // A slide deck leaves the focus in a figure whose slide is no longer on show.
    if (!app.ownsPage && app.visible.value === false) {
      onUnused?.(event);
      return;
    }
    if (belongsToControl(app, event, target)) {
      event.stopPropagation();
      return;
    }
    const task = app.root.querySelector(".in-lab, .in-practice") ? undefined : taskOf(app, event, target);
    if (!task) {
      onUnused?.(event);
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    takenKey = event.key;
    task();
  });
}

function trackPointerUse(app: App, scope: HTMLElement | Window): void {
  let pointedAt = Number.NEGATIVE_INFINITY;
  const pointed = (event: Event): void => {
    [app.byPointer, pointedAt] = [true, event.timeStamp];
  };
  scope.addEventListener("pointerdown", pointed, true);
  scope.addEventListener("pointerup", pointed, true);
  // The focus that returns with the window counts as it did before.
  let windowLeft = false;
  scope.addEventListener("focusout", (event) => {
    windowLeft = hasFocus(event.composedPath()[0] as Element);
  });
  scope.addEventListener("focusin", (event) => {
    if (!windowLeft) app.byPointer = event.timeStamp - pointedAt < 500;
  });
  scope.addEventListener("keydown", (event) => {
    if ((event as KeyboardEvent).key === "Tab") [app.byPointer, pointedAt] = [false, Number.NEGATIVE_INFINITY];
  });
}

function belongsToControl(app: App, { key }: KeyboardEvent, target: Element): boolean {
  // These two are what a presenter's remote sends.
  if (key === "PageUp" || key === "PageDown" || key === "Tab") return false;
  if (target.closest("dialog, textarea, select, input[type=text]")) return true;
  if (isLeftByClick(app, key, target)) return false;
  if (key === " ") return target.matches("button, a, summary, input:not([type=range], [type=radio]:checked)");
  if (key === "Enter") return !target.matches(".touch");
  return (
    key in cursorKeys &&
    !target.matches(".touch, .term") &&
    target.matches("input, [tabindex='0']:not(button, summary)") &&
    // A presenter clicks a control, and then expects the remote to turn the slide.
    !(app.byPointer && app.inDeck())
  );
}

/**
 * A click leaves the focus on its control, but the reader's next key is meant for the run.
 * The tour, practice and the lab have no such keys of their own, so there the control keeps them.
 */
function isLeftByClick(app: App, key: string, target: Element): boolean {
  if (!app.byPointer || target.closest(".tour, .lab, .practice")) return false;
  return key === " " || (app.ownsPage && /^Arrow(Left|Right)$/.test(key) && target.matches("[type=radio]"));
}

function taskOf(app: App, event: KeyboardEvent, target: Element): (() => void) | undefined {
  const { key, shiftKey } = event;
  const info = app.figure.runInfo.value;
  const cursorKey = cursorKeys[key];
  if (cursorKey && target.matches(".touch") && !app.byPointer) {
    return () => send(app, "key", { key: shiftKey && key.startsWith("Arrow") ? `Far${cursorKey}` : cursorKey });
  }
  if (key === " ") return () => togglePlay(app);
  if (key === "Escape" && info?.seeking != null) return () => send(app, "cancel");
  if (key === "Escape" && info?.cursor) return () => send(app, "key", { key });
  if (key === "Escape" && info && info.tool !== "follow") return () => send(app, "tool", { tool: "follow" });
  const isArrow = key.startsWith("Arrow");
  if (isArrow ? !app.ownsPage : !app.letterKeys) return undefined;
  const known = shortcuts(app);
  const [part, task] = known[isArrow ? key : key.toLowerCase()] ?? known[signByPlace(event)] ?? [];
  const controls = [...app.root.querySelectorAll(`[data-part="${part}"]`)];
  return controls.some((control) => getComputedStyle(control).display !== "none") ? task : undefined;
}

/**
 * The letter or digit at this place of a keyboard that has no key for it: Cyrillic has no S, and
 * AZERTY needs Shift for its digits. A Latin letter counts as itself, wherever it lies.
 */
function signByPlace({ key, code, shiftKey }: KeyboardEvent): string {
  if (/^Digit\d$/.test(code) && !shiftKey) return code.slice(-1);
  const otherScript = /^[\p{L}\p{M}]+$/u.test(key) && !/\p{Script=Latin}/u.test(key);
  return otherScript && /^Key[A-Z]$/.test(code) ? code.slice(-1).toLowerCase() : "";
}

/** Each key with the part that holds its control. Where `show` or the tour leaves the part out, the key is off. */
function shortcuts(app: App): Record<string, [part: string, task: () => void]> {
  const step = (): void => send(app, "step", { k: "1" });
  const back = (): void => send(app, "back");
  const modes = params.mode.choices.map((mode, i) => [i + 1, ["modes", (): void => changeOrReport(app, { mode })]]);
  return {
    ...Object.fromEntries(modes),
    ArrowRight: ["play", step],
    ArrowLeft: ["play", back],
    s: ["play", step],
    z: ["play", back],
    r: ["play", () => reset(app)],
    j: ["play", () => send(app, "nextPhase")],
    n: ["setup", () => newSeed(app)],
    "+": ["sliders", () => shiftSpeed(app, 2)],
    "=": ["sliders", () => shiftSpeed(app, 2)],
    "-": ["sliders", () => shiftSpeed(app, -2)],
  };
}

function shiftSpeed(app: App, by: number): void {
  const stops = sliderStops(params.speed.min, params.speed.max);
  const stop = Math.min(Math.max(nearestStop(stops, Number(app.setting("speed"))) + by, 0), stops.length - 1);
  changeOrReport(app, { speed: String(stops[stop]) });
}
