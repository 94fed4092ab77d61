import type { Shell } from "./shell.ts";

export function toggleFullscreen(shell: Shell): Promise<void> {
  // The page takes its masthead along, which has the doors.
  const whole = shell.ownsPage ? document.documentElement : shell.root;
  return document.fullscreenElement ? document.exitFullscreen() : whole.requestFullscreen();
}
