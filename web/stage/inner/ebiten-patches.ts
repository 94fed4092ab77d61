/**
 * Keeps Ebitengine from doing what only the owner of a page may do. Returns a
 * test that is false once it has asked for WebGL in vain.
 */
export function patchEbitengine(onLost: () => void): () => boolean {
  // It polls gamepads, which throws under a host's permissions policy.
  Object.defineProperty(navigator, "getGamepads", { value: (): [] => [] });
  // It would reload the frame; the shell restores the state instead.
  const intercept = (event: Event): void => {
    event.stopImmediatePropagation();
    onLost();
  };
  window.addEventListener("webglcontextlost", intercept, true);
  // It reads the pixel density once, so a zoom or another screen needs a restart.
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onLost);
  rememberSize();
  let hasWebGL = true;
  const getContext = HTMLCanvasElement.prototype.getContext;
  Object.assign(HTMLCanvasElement.prototype, {
    getContext(this: HTMLCanvasElement, type: string, options?: object): RenderingContext | null {
      if (type !== "webgl2") return getContext.call(this, type, options);
      // The kept buffer is the still that stands in for a stopped stage.
      const context = getContext.call(this, type, { ...options, antialias: false, preserveDrawingBuffer: true });
      hasWebGL = context !== null;
      if (context) spareRoundTrip(context as WebGL2RenderingContext);
      return context;
    },
  });
  return () => hasWebGL;
}

/** Ebitengine asks for the body's size in every frame, which would lay out the host's page too. */
function rememberSize(): void {
  for (const side of ["clientWidth", "clientHeight"] as const) {
    let length = 0;
    window.addEventListener("resize", () => (length = 0));
    Object.defineProperty(document.body, side, { get: (): number => (length ||= document.documentElement[side]) });
  }
}

/**
 * Before it replaces a buffer, Ebitengine asks whether the old one is still there,
 * and the answer waits for all drawing. Only a lost context takes it away.
 */
function spareRoundTrip(context: WebGL2RenderingContext): void {
  context.isBuffer = (buffer): boolean => Boolean(buffer) && !context.isContextLost();
}
