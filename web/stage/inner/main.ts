/** The script of the stage's inner frame. Go's side is wasm/stage/host.go. */
import "go:wasm_exec";
import { Inbox } from "../inbox.ts";
import type { FromFrame, Message, Port, Snapshot, ToFrame } from "../protocol.ts";
import { addCanvas, handOver, patchEbitengine } from "./ebiten-patches.ts";
import { frameClock, runFrame } from "./frame-clock.ts";
import { rasterize } from "./glyphs.ts";
import { recordPanicText } from "./panic-text.ts";
import { canUseEbitengine, shownSvg, showSvgFrames } from "./svg-screen.ts";

let shell: Port<FromFrame>;
let receive: (json: string, content: Uint8Array | undefined) => void;
let work: () => void;
let beginDrawing: () => void;
let usesEbitengine = false;
const panicText = recordPanicText();
const go: Go = new Go();
/** The command that Go is carrying out, or in which it ended. */
let commandId: number | undefined;

function sendToShell(message: FromFrame): void {
  shell.postMessage(message);
}

function fail(detail: string): void {
  // Until the frame is removed, events still call into the program that has ended.
  window.addEventListener("error", (event) => event.preventDefault());
  sendToShell({ kind: "failed", detail: panicText() || detail, commandId });
}

const nextFrame = frameClock(() => sendToShell({ kind: "wantsFrame" }));
let hasNewGraph = false;

/**
 * A graph takes long to take in and to draw, and may resize the stage, which waits for all pending drawing.
 * So before it is drawn, the page gets a turn for its tasks and a frame for its layout.
 */
function requestFrame(callback: FrameRequestCallback): number {
  return nextFrame((time) => {
    if (!hasNewGraph) return callback(time);
    hasNewGraph = false;
    setTimeout(() => nextFrame(() => nextFrame(callback)));
  });
}

// Ebitengine requests animation frames without end. While there is nothing to
// draw, its request is held back, so that a paused stage uses no CPU.
let wantsFrames = true;
let heldBack: FrameRequestCallback | null = null;
// Until its first command, the stage has the default run, which nobody must see.
let progress: "blank" | "opened" | "drawn" = "blank";
window.requestAnimationFrame = (callback: FrameRequestCallback): number => {
  if (progress === "opened") {
    progress = "drawn";
    sendToShell({ kind: "drawn" });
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
  if (!go.exited) work();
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
  sendToShell({ kind: "message", message });
}

function ready(onCommand: typeof receive, onWork: typeof work, onDraw: typeof beginDrawing): void {
  receive = onCommand;
  work = onWork;
  beginDrawing = onDraw;
  sendToShell({ kind: "ready" });
}

async function run(program: WebAssembly.Module | Uint8Array<ArrayBuffer>): Promise<void> {
  const module = program instanceof Uint8Array ? await WebAssembly.compile(program) : program;
  await go.run(await WebAssembly.instantiate(module, go.importObject));
  fail("exit");
}

async function onMessage(data: ToFrame): Promise<void> {
  if (go.exited) return;
  if (data.kind === "command") {
    if (progress === "blank") progress = "opened";
    commandId = data.id;
    hasNewGraph ||= data.bringsGraph;
    // Go takes only arrays of this window.
    receive(data.json, data.content && new Uint8Array(data.content));
    if (!go.exited) commandId = undefined;
    return;
  }
  if (data.kind === "draw") return beginDrawing();
  if (data.kind === "frame") return runFrame();
  if (data.kind === "useWebgl") return setUpGraphics();
  if (data.kind === "program") return run(data.program).catch((error: unknown) => fail(String(error)));
  sendToShell({ kind: "snapshot", snapshot: progress === "drawn" ? await snapshot() : null });
}

/** The first context and the first letters are slow, and need not wait for the program. */
function setUpGraphics(): void {
  const canvas = addCanvas();
  usesEbitengine = canUseEbitengine(canvas);
  if (usesEbitengine) rasterize("0", 12, false);
  handOver(canvas);
}

async function snapshot(): Promise<Snapshot> {
  const canvas = document.querySelector("canvas");
  return canvas ? createImageBitmap(canvas).catch(() => null) : shownSvg();
}

function greet(port: Port<FromFrame>): void {
  shell = port;
  sendToShell({ kind: "hello", source: (window as { evenoutSource?: string }).evenoutSource });
}

/** Connects a shell of the same origin. Any other sends a port. */
function join(port: Port<FromFrame>): Inbox<ToFrame> {
  greet(port);
  return new Inbox(onMessage);
}

patchEbitengine((kind) => sendToShell({ kind }));
// A trap in a callback stops the program without ending its run.
window.addEventListener("error", ({ error }) => error && shell && fail(String(error)));
Object.assign(window, {
  evenoutHost: {
    join,
    ready,
    pace,
    post,
    fail,
    rasterize,
    showSvgFrames,
    canUseEbitengine: (): boolean => usesEbitengine,
  },
});
window.addEventListener("message", (event) => {
  const [port] = event.ports;
  if (event.source !== parent || shell || event.data !== "evenout" || !port) return;
  port.onmessage = ({ data }: MessageEvent<ToFrame>): Promise<void> => onMessage(data);
  greet(port);
});
