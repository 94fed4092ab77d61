import { canReadCanvas } from "../base/canvas-reads.ts";

/** The first frame needs the graphics too, and comes first. */
const delayMilliseconds = 200;

/**
 * A page's first canvas and first WebGL context are slow, since the browser sets up its graphics
 * for them. This makes both after the first frame, while the stage is still downloading.
 */
export function warmUpGraphics(): void {
  const warmUp = (): void => {
    if (!canReadCanvas()) return;
    document.createElement("canvas").getContext("webgl2")?.getExtension("WEBGL_lose_context")?.loseContext();
  };
  requestAnimationFrame(() => setTimeout(warmUp, delayMilliseconds));
}
