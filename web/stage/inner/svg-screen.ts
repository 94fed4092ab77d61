/** Shows the stage as SVG where Ebitengine cannot draw it. Go's side is wasm/stage/svg.go. */
import { canReadCanvas } from "../../base/canvas-reads.ts";
import { parseSvg } from "../../base/svg-text.ts";

/** Moves the run on to the present time. Returns the picture, or "" if it has not changed. */
type Frame = (width: number, height: number, density: number) => string;

let shown: string | null = null;

/** Ebitengine needs WebGL 2, and its lettering is read back from a canvas. */
export function canUseEbitengine(canvas: HTMLCanvasElement): boolean {
  // These are the options that Ebitengine will ask for, so it gets this same context.
  const options = { alpha: true, premultipliedAlpha: true, stencil: true };
  return canReadCanvas() && Boolean(canvas.getContext("webgl2", options));
}

/** The SVG text on show, or null while Ebitengine draws. */
export function shownSvg(): string | null {
  return shown;
}

export function showSvgFrames(frame: Frame): void {
  // Ebitengine has made the body black, for a canvas that now goes.
  document.body.style.background = "none";
  document.body.replaceChildren();
  const draw = (): void => {
    const text = frame(Math.max(innerWidth, 1), Math.max(innerHeight, 1), devicePixelRatio);
    if (!text || text === shown) return;
    shown = text;
    const picture = parseSvg(text);
    picture.setAttribute("display", "block");
    document.body.replaceChildren(picture);
  };
  const loop = (): void => {
    const began = performance.now();
    draw();
    // A large picture takes long. Resting as long again leaves the controls their share of the thread.
    setTimeout(() => requestAnimationFrame(loop), performance.now() - began);
  };
  window.addEventListener("resize", draw);
  // Like Ebitengine, it asks for an animation frame only once it has drawn.
  setTimeout(loop);
}
