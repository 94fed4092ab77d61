/** A server that compresses nothing of Evenout's. Only the baseline's files go out gzipped. */
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const baselineFiles = ["bare.html", "bare.wasm", "wasm_exec.js"];
const types: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export interface PlainServer {
  url: string;
  /** The bytes of all bodies sent so far. */
  sent(): number;
  stop(): void;
}

export async function servePlainly(folder: string): Promise<PlainServer> {
  const gzipped = new Map(
    baselineFiles.map((name) => [name, gzipSync(readFileSync(join(folder, name)), { level: 9 })]),
  );
  const names = readdirSync(folder);
  let sent = 0;
  const server = createServer((request, response) => {
    const name = (request.url ?? "").slice(1).replace(/\?.*/, "");
    if (!names.includes(name)) {
      response.writeHead(404).end();
      return;
    }
    const body = gzipped.get(name) ?? readFileSync(join(folder, name));
    sent += body.length;
    response.setHeader("Content-Type", types[extname(name)] ?? "application/octet-stream");
    if (gzipped.has(name)) response.setHeader("Content-Encoding", "gzip");
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    sent: () => sent,
    stop: () => server.close().closeAllConnections(),
  };
}
