/** The script of the stage's inner frame. Go's side is wasm/stage/host.go. */
import "go:wasm_exec";
import { rasterize } from "./letters.ts";
import type { FromFrame, Message, ToFrame } from "./protocol.ts";

let port: MessagePort;
let receive: (json: string, content: Uint8Array | undefined) => void;
let work: () => void;
let noWebGL = false;
const attached = new Map<number, Uint8Array>();

function tell(message: FromFrame): void {
  port.postMessage(message);
}

function fail(detail: string): void {
  // Until the frame is removed, events still call into the program that has ended.
  window.addEventListener("error", (event) => event.preventDefault());
  tell({ kind: "failed", cause: noWebGL ? "webgl" : "crash", detail });
}

// Ebitengine asks for frames for ever. Holding its request back while there is
// nothing to draw leaves a settled stage idle.
const requestFrame = window.requestAnimationFrame.bind(window);
let wantsFrames = true;
let heldBack: FrameRequestCallback | null = null;
// Until its first command, the stage draws and reports the default run, which nobody must see.
let progress: "blank" | "opened" | "drawn" = "blank";
window.requestAnimationFrame = (callback: FrameRequestCallback): number => {
  if (progress === "opened") {
    progress = "drawn";
    tell({ kind: "drawn" });
  }
  if (wantsFrames) return requestFrame(callback);
  heldBack = callback;
  return 0;
};

// Unlike a timer, a message is not slowed down in a hidden frame.
const pump = new MessageChannel();
let pumping = false;
pump.port1.onmessage = (): void => {
  pumping = false;
  work();
};

function pace(frames: boolean, busy: boolean): void {
  wantsFrames = frames;
  if (frames && heldBack) {
    requestFrame(heldBack);
    heldBack = null;
  }
  if (busy && !pumping) {
    pumping = true;
    pump.port2.postMessage(null);
  }
}

function post(bytes: Uint8Array): void {
  if (progress === "blank") return;
  const message: Message = JSON.parse(new TextDecoder().decode(bytes));
  const pixels = attached.get(message.id ?? 0);
  if (pixels) Object.assign(message.result as object, { pixels });
  attached.delete(message.id ?? 0);
  tell({ kind: "message", message });
}

function ready(onCommand: typeof receive, onWork: typeof work): void {
  receive = onCommand;
  work = onWork;
  tell({ kind: "ready" });
}

/** Keeps Ebitengine from doing what only the owner of a page may do. */
function tameEbitengine(): void {
  // It polls gamepads, which throws under a host's permissions policy.
  Object.defineProperty(navigator, "getGamepads", { value: (): [] => [] });
  // It would reload the frame; the shell restores the state instead.
  const onLost = (event: Event): void => {
    event.stopImmediatePropagation();
    tell({ kind: "lost" });
  };
  window.addEventListener("webglcontextlost", onLost, true);
  // It reads the pixel density once, so a zoom or another screen needs a restart.
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => tell({ kind: "lost" }));
  const getContext = HTMLCanvasElement.prototype.getContext;
  Object.assign(HTMLCanvasElement.prototype, {
    getContext(this: HTMLCanvasElement, type: string, options?: object): RenderingContext | null {
      if (type !== "webgl2") return getContext.call(this, type, options);
      // The kept buffer is the still that stands in for a stopped stage.
      const context = getContext.call(this, type, { ...options, antialias: false, preserveDrawingBuffer: true });
      noWebGL = context === null;
      return context;
    },
  });
}

async function run(program: WebAssembly.Module | Uint8Array<ArrayBuffer>): Promise<void> {
  const go = new Go();
  const module = program instanceof Uint8Array ? await WebAssembly.compile(program) : program;
  await go.run(await WebAssembly.instantiate(module, go.importObject));
  fail("exit");
}

async function onMessage({ data }: MessageEvent<ToFrame>): Promise<void> {
  if (data.kind === "command") {
    if (progress === "blank") progress = "opened";
    return receive(data.json, data.content);
  }
  if (data.kind === "program") return run(data.program).catch((error: unknown) => fail(String(error)));
  const canvas = document.querySelector("canvas");
  const bitmap = canvas && progress === "drawn" ? await createImageBitmap(canvas).catch(() => null) : null;
  tell({ kind: "snapshot", bitmap });
}

tameEbitengine();
// A trap in a callback stops the program without ending its run.
window.addEventListener("error", ({ error }) => error && port && fail(String(error)));
Object.assign(window, {
  evenoutHost: { ready, pace, post, fail, rasterize, attach: attached.set.bind(attached) },
});
window.addEventListener("message", (event) => {
  if (event.source !== parent || port || event.data !== "evenout" || !event.ports[0]) return;
  port = event.ports[0];
  port.onmessage = onMessage;
  // A compiled module cannot cross to another origin, as in a sandbox.
  port.onmessageerror = (): void => tell({ kind: "needBytes" });
  tell({ kind: "hello" });
});
