/** What the page does for the parent of its frame. */
import { methods, watchEvents } from "../app/api.ts";
import type { App } from "../app/app.ts";
import { messageOf } from "../base/dom.ts";
import { watchHeight } from "./frame-height.ts";

function tell(message: object, origin = "*"): void {
  window.parent.postMessage({ type: "evenout", ...message }, origin === "null" ? "*" : origin);
}

export function serveParent(app: App): void {
  window.addEventListener("message", async ({ source, origin, data }) => {
    if (source !== window.parent || data?.type !== "evenout") return;
    try {
      tell({ id: data.id, result: await call(app, data.method, data.args) }, origin);
    } catch (error) {
      tell({ id: data.id, error: messageOf(error) }, origin);
    }
  });
  tell({ event: "listening" });
  watchEvents(app.figure, (event, state) => tell({ event, state }));
  watchHeight(app, (height) => {
    tell({ event: "resize", height });
    // Canvas and other course platforms resize a frame that sends this.
    window.parent.postMessage({ subject: "lti.frameResize", height }, "*");
  });
}

/** Returns a test of whether the frame is on a slide. To one of another origin, reveal.js says so when its slide is shown. */
export function watchForDeck(): () => boolean {
  let started = false;
  window.addEventListener("message", ({ source, data }) => {
    started ||= source === window.parent && data === "slide:start";
  });
  return () => started || Boolean(window.frameElement?.closest(".reveal"));
}

function call(app: App, method: unknown, args: unknown = []): Promise<unknown> {
  if (method === "ready") return app.api.ready;
  const name = methods.find((known) => known === method);
  if (!name)
    throw new Error(app.t("ui.notMethod", { value: String(method), methods: ["ready", ...methods].join(", ") }));
  return Reflect.apply(app.api[name], app.api, Array.isArray(args) ? args : [args]);
}

const remoteKeyCodes: Record<string, number> = {
  PageUp: 33,
  PageDown: 34,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  " ": 32,
  // These two blank the screen.
  b: 66,
  ".": 190,
};

/** Keys never leave a frame, so a presenter's are passed on in reveal.js's own message form. */
export function passRemoteKey(event: KeyboardEvent): void {
  const code = remoteKeyCodes[event.key];
  if (!code) return;
  // The key is the deck's, so it must not also work the control that was clicked last.
  if ((event.target as Element).matches("input, select") || event.key === " ") event.preventDefault();
  window.parent.postMessage(JSON.stringify({ method: "triggerKey", args: [code] }), "*");
}
