/** Ebitengine assumes that it owns the page; these patches let it run as a guest. */
export function patchEbitengine(onLost: (kind: "lost" | "contextLost") => void): void {
  // It polls gamepads, which throws under a host's permissions policy.
  Object.defineProperty(navigator, "getGamepads", { value: (): [] => [] });
  // It would reload the frame; the shell restores the state instead.
  const intercept = (event: Event): void => {
    event.stopImmediatePropagation();
    onLost("contextLost");
  };
  window.addEventListener("webglcontextlost", intercept, true);
  // It reads the pixel density once, so a zoom or another screen needs a restart.
  const density = devicePixelRatio;
  matchMedia(`(resolution: ${density}dppx)`).addEventListener("change", () => {
    // Printing changes the resolution too, but only while it lays out the sheets.
    setTimeout(() => devicePixelRatio !== density && !matchMedia("print").matches && onLost("lost"));
  });
  rememberSize();
  const getContext = HTMLCanvasElement.prototype.getContext;
  Object.assign(HTMLCanvasElement.prototype, {
    getContext(this: HTMLCanvasElement, type: string, options?: object): RenderingContext | null {
      if (type !== "webgl2") return getContext.call(this, type, options);
      // The drawing buffer is kept, so that a snapshot can stand in for a stopped stage.
      const context = getContext.call(this, type, { ...options, antialias: false, preserveDrawingBuffer: true });
      if (context) answerIsBufferLocally(context as WebGL2RenderingContext);
      return context;
    },
  });
}

/**
 * Adds a hidden canvas of the frame's size. Setting a side of a canvas waits for all pending drawing, so this one
 * ignores a length that it has already, and the placeholder that Ebitengine sets before it shows the canvas.
 */
export function addCanvas(): HTMLCanvasElement {
  const canvas = document.createElement("canvas");
  canvas.style.display = "none";
  canvas.width = document.body.clientWidth * devicePixelRatio;
  canvas.height = document.body.clientHeight * devicePixelRatio;
  for (const side of ["width", "height"] as const) {
    const get = (): number => Reflect.get(HTMLCanvasElement.prototype, side, canvas);
    const set = (length: number): void => {
      if (length !== get() && canvas.style.display !== "none") canvas.setAttribute(side, String(length));
    };
    Object.defineProperty(canvas, side, { get, set });
  }
  return document.body.appendChild(canvas);
}

/** Ebitengine makes its own canvas, the next one in this document. It gets this one instead. */
export function handOver(canvas: HTMLCanvasElement): void {
  const create = document.createElement.bind(document);
  document.createElement = (name: string): HTMLElement => {
    if (name !== "canvas") return create(name);
    document.createElement = create;
    return canvas;
  };
}

/** Ebitengine asks for the body's size in every frame, which would lay out the host's page too. */
function rememberSize(): void {
  for (const side of ["clientWidth", "clientHeight"] as const) {
    let length = 0;
    window.addEventListener("resize", () => (length = 0));
    // Ebitengine's own observer, which is called after this one, draws a frame before the event comes.
    new ResizeObserver(() => (length = 0)).observe(document.documentElement);
    Object.defineProperty(document.body, side, { get: (): number => (length ||= document.documentElement[side]) });
  }
}

/**
 * Ebitengine calls isBuffer before it replaces a buffer, and that call waits for all
 * pending drawing. Only a lost context invalidates a buffer, so that is checked instead.
 */
function answerIsBufferLocally(context: WebGL2RenderingContext): void {
  context.isBuffer = (buffer): boolean => Boolean(buffer) && !context.isContextLost();
}
