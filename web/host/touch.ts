const touchEvents = ["pointerdown", "pointermove", "touchstart", "touchmove"];

/** Hides a finger that drags a slider or a bar from the host, which would take it for a swipe to the next slide. */
export function keepDragsFromHost(root: HTMLElement): void {
  const keep = (event: Event): void => {
    const byFinger = !(event instanceof PointerEvent) || event.pointerType === "touch";
    const target = event.target as Element;
    if (
      byFinger &&
      (target.closest("input[type=range], .timeline") || getComputedStyle(target).touchAction === "none")
    ) {
      event.stopPropagation();
    }
  };
  for (const type of touchEvents) root.addEventListener(type, keep, { passive: true });
}
