/** Host pages of the tests' own, on a server that can misbehave. */
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { test as base, dist, expect, picture, running } from "./helpers.ts";

/** Evenout's files lie well away from the pages. */
export const folder = "/course/week%203/lib/";
export const script = `<script src="${folder}embed.js"></script>`;
export const gap = '<div style="height:2500px"></div>';

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

export function documentOf(body) {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Host</title><body>${body}`;
}

/**
 * Serves folders under their paths, as the plainest server would: without compression or
 * CORS headers, and with no type for wasm. `answers` overrides paths that contain a text.
 */
export async function serveFolders(folders) {
  const site = { answers: new Map(), requests: [], folders };
  const server = createServer((request, response) => {
    const path = request.url.replace(/\?.*/, "");
    site.requests.push(path);
    const [prefix, root] = Object.entries(folders).find(([start]) => path.startsWith(start)) ?? [];
    const file = root && join(root, path.slice(prefix.length) || "index.html");
    const found = file && existsSync(file) ? readFileSync(file) : undefined;
    const override = [...site.answers].find(([text]) => path.includes(text))?.[1];
    Promise.resolve(override?.(found)).then(({ body = found, status, headers } = {}) => {
      const type = types[extname(file ?? path)] ?? "text/plain";
      response.writeHead(status ?? (body === undefined ? 404 : 200), { "Content-Type": type, ...headers });
      response.end(body);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  return Object.assign(site, {
    url: `http://127.0.0.1:${port}`,
    /** The same server as another site. */
    otherUrl: `http://localhost:${port}`,
    stop: () => server.close().closeAllConnections(),
  });
}

export const test = base.extend({
  site: async ({ page }, use) => {
    const site = await serveFolders({ [folder]: dist, "/reveal/": "node_modules/reveal.js/dist" });
    let pages = 0;
    site.open = (body, headers = {}) => {
      const path = `/host-${++pages}.html`;
      site.answers.set(path, () => ({ body: typeof body === "string" ? documentOf(body) : body, headers }));
      return page.goto(site.url + path);
    };
    await use(site);
    site.stop();
  },
});

/** A reveal.js deck of these sections. */
export function deck(sections) {
  return `<link rel="stylesheet" href="/reveal/reveal.css"><link rel="stylesheet" href="/reveal/reset.css">
    <div class="reveal"><div class="slides">${sections}</div></div>
    <script src="/reveal/reveal.js"></script><script>Reveal.initialize({ transition: "none", controls: false })</script>`;
}

/** Calls a method of an element. */
export function ask(figure, method = "state", ...args) {
  return figure.evaluate((element, [name, values]) => element[name](...values), [method, args]);
}

export function comesTo(figure, values) {
  return expect.poll(() => ask(figure)).toMatchObject(values);
}

/** Waits until the figure runs and its picture has coloured bars. */
export async function drawn(figure) {
  await running(figure);
  await expect.poll(async () => colourfulShare(await picture(figure))).toBeGreaterThan(0.02);
}

export function colourfulShare({ data }) {
  let colourful = 0;
  for (let i = 0; i < data.length; i += 4) {
    if (Math.max(data[i], data[i + 1], data[i + 2]) - Math.min(data[i], data[i + 1], data[i + 2]) > 60) colourful++;
  }
  return colourful / (data.length / 4);
}

/** A handle on the WebGL context of a figure's stage. */
export function contextOf(figure) {
  return figure
    .locator("iframe.stage")
    .evaluateHandle((frame) => frame.contentDocument.querySelector("canvas").getContext("webgl2"));
}
