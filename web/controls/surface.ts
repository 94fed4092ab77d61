import { type Child, h, setText } from "../base/dom.ts";
import { t } from "../base/ui-text.ts";
import { button } from "../base/widgets.ts";
import type { Status } from "../stage/figure.ts";
import { send } from "./commands.ts";
import { playButton } from "./play-buttons.ts";
import type { Shell } from "./shell.ts";

/** The picture, with the layer over it that takes pointers and keys for it. */
export function surface(shell: Shell): HTMLElement {
  const { figure } = shell;
  const spoken = h("p", { id: "spoken", hidden: true });
  const touch = h("div", {
    class: "touch",
    tabindex: 0,
    role: "application",
    "aria-roledescription": t("ui.stage.role"),
    "aria-label": t("ui.stage.label"),
    "aria-describedby": "spoken",
  });
  const tip = h("div", { class: "tip", hidden: true });
  const element = h(
    "div",
    { class: "surface" },
    figure.element,
    touch,
    spoken,
    // Whatever moves by itself can be paused, even where `show` leaves out the controls.
    playButton(shell, "spare-pause"),
    tip,
    seeking(shell),
    statusOverlay(shell, touch),
  );
  forwardPointers(shell, touch);
  figure.runInfo.watch((info) => {
    setText(spoken, info.spoken);
    touch.dataset.tool = info.tool;
    shell.root.style.setProperty("--rows", String(info.rows));
    shell.root.classList.toggle("stacked", info.rows > 1);
    tip.hidden = !info.cursor;
    if (!info.cursor) return;
    if (!shell.byPointer && touch.matches(":focus") && tip.textContent !== info.cursor.text && !info.state.playing) {
      shell.announce(info.cursor.text);
    }
    setText(tip, info.cursor.text);
    const left = Math.min(info.cursor.x - tip.offsetWidth / 2, element.clientWidth - tip.offsetWidth - 4);
    tip.style.translate = `${Math.max(4, left)}px ${Math.max(0, info.cursor.y - tip.offsetHeight - 10)}px`;
  });
  return element;
}

function forwardPointers(shell: Shell, touch: HTMLElement): void {
  const send = (action: string, event?: PointerEvent): void => {
    if (!shell.figure.runInfo.value) return;
    const box = touch.getBoundingClientRect();
    // A slide deck scales the figure.
    const scale = touch.offsetWidth / box.width;
    const at = event ? { x: (event.clientX - box.left) * scale, y: (event.clientY - box.top) * scale } : {};
    shell.figure.act("pointer", { args: [action], ...at }).catch((error: unknown) => shell.report(error));
  };
  let pressed = false;
  let moved: PointerEvent | null = null;
  const flush = (): void => {
    if (moved) send("move", moved);
    moved = null;
  };
  touch.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    pressed = true;
    touch.setPointerCapture(event.pointerId);
    send("down", event);
  });
  touch.addEventListener("pointermove", (event) => {
    if (pressed && event.buttons === 0) {
      // The button was let go where no event could tell.
      pressed = false;
      send("leave");
    }
    // A finger that moves is scrolling, unless it is dragging a bar.
    if (event.pointerType === "touch" && touch.dataset.tool !== "edit") return;
    if (!moved) requestAnimationFrame(flush);
    moved = event;
  });
  touch.addEventListener("pointerup", (event) => {
    flush();
    if (pressed) send("up", event);
    pressed = false;
  });
  for (const type of ["pointercancel", "pointerleave", "blur"] as const) {
    touch.addEventListener(type, (event) => {
      // A tap leaves its tip on show.
      if (type === "pointerleave" && (event as PointerEvent).pointerType === "touch") return;
      [pressed, moved] = [false, null];
      send("leave");
    });
  }
}

function seeking(shell: Shell): HTMLElement {
  const bar = h("progress", { max: 1, "aria-label": t("ui.seeking") });
  const words = h("span");
  const cancel = button(t("ui.cancel"), () => send(shell, "cancel"));
  const element = h("div", { class: "seeking", hidden: true }, words, bar, cancel);
  shell.figure.runInfo.watch(({ seeking: progress }) => {
    element.hidden = progress === null;
    bar.value = progress ?? 0;
    if (progress !== null) setText(words, t("ui.seekingShare", { percent: Math.floor(100 * progress) }));
  });
  return element;
}

/** What stands in front of the picture while it loads, or cannot. */
function statusOverlay(shell: Shell, touch: HTMLElement): HTMLElement {
  const element = h("div", { class: "status-overlay" });
  const bar = h("progress", { max: 1, "aria-label": t("ui.loading") });
  // The button goes with the overlay, so the focus needs a new home.
  const restart = (): void => {
    shell.figure.retry();
    touch.focus({ preventScroll: true });
  };
  const contents = (status: Status): Child[] => {
    if (status.kind === "loading") return [h("p", {}, t("ui.loading")), bar];
    // The still of a paused figure is as good as the stage, and any use of it wakes it.
    const needsStage = shell.figure.playing || !shell.figure.element.querySelector(".snapshot");
    if (status.kind === "stopped" && needsStage) return [button(t("ui.wake"), restart)];
    if (status.kind !== "failed") return [];
    const [reason, remedy] = [h("strong", {}, status.failure.reason), h("p", {}, status.failure.remedy)];
    return [h("div", { role: "alert" }, reason, remedy), button(t("ui.retry"), restart)];
  };
  shell.figure.status.watch((status) => {
    if (status.kind === "loading") bar.value = status.progress;
    if (element.dataset.status === status.kind) return;
    element.dataset.status = status.kind;
    element.replaceChildren(h("div", {}, ...contents(status)));
  });
  return element;
}
