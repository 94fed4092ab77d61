import { pointerShare } from "../base/pointer.ts";
import type { Point } from "../stage/protocol.ts";
import type { Shell } from "./shell.ts";

/** Sends Go what the mouse, pen or finger does on the picture. */
export function forwardPointers(shell: Shell, touch: HTMLElement): void {
  const send = (action: Point["event"], event?: PointerEvent): void => {
    if (!shell.figure.runInfo.value) return;
    const share = event && pointerShare(touch, event);
    const at = share ? { x: share.x * touch.offsetWidth, y: share.y * touch.offsetHeight } : {};
    shell.figure.act("pointer", { event: action, ...at }).catch((error: unknown) => shell.report(error));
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
    if (event.pointerType === "touch" && !["edit", "edges"].includes(touch.dataset.tool ?? "")) return;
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
