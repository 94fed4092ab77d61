/** The few WebDriver commands that the WebKit tests need. Playwright drives only its own build of WebKit. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "../helpers.ts";

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

export async function startWebKit() {
  const port = await freePort();
  // The browser then reports the language "C", which Intl refuses.
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  const driver = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { env, stdio: "ignore" });
  let base = `http://127.0.0.1:${port}`;
  const send = async (method, path, body) => {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  await expect(() => send("GET", "/status")).toPass();
  base += `/session/${(await send("POST", "/session", { capabilities: { alwaysMatch: { timeouts: { script: 90_000 } } } })).sessionId}`;
  const act = (type, ...actions) => send("POST", "/actions", { actions: [{ type, id: type, actions }] });
  const moveTo = (x, y) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });
  return {
    goto: (url) => send("POST", "/url", { url }),
    resize: (width, height) => send("POST", "/window/rect", { width, height }),
    /** Sends the later commands to a frame of the page, or with null to the page. */
    enter: (frame) => send("POST", "/frame", { id: frame }),
    evaluate: (work, ...args) => send("POST", "/execute/sync", { script: `return (${work})(...arguments)`, args }),
    move: (x, y) => act("pointer", moveTo(x, y)),
    click: (x, y) => act("pointer", moveTo(x, y), { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }),
    press: (value) => act("key", { type: "keyDown", value }, { type: "keyUp", value }),
    screenshot: async () => Buffer.from(await send("GET", "/screenshot"), "base64"),
    close: () => send("DELETE", "").finally(() => driver.kill()),
  };
}
