import { paced } from "../base/dom.ts";
import type { Mounted, Shell } from "./shell.ts";

/** Redraws a panel when the run has changed, but only while it is on show. */
export function refreshing(
  shell: Shell,
  milliseconds: number,
  draw: () => Promise<void>,
): Mounted & { refresh(): void } {
  let shown = false;
  let seen = "";
  const refresh = paced(async () => (shown ? draw() : undefined), milliseconds);
  shell.figure.settingsInfo.watch(() => {
    seen = "";
  });
  shell.figure.runInfo.watch(({ state, seeking, timeline }) => {
    const now = [state.t, seeking === null, timeline.end].join();
    if (shown && now !== seen) refresh();
    seen = now;
  });
  return {
    refresh,
    setShown(next: boolean): void {
      shown = next;
      if (shown) refresh();
    },
  };
}
