import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { go } from "./build/tools.ts";

export const dist = resolve(process.env.EVENOUT_DIST ?? "dist");

/** Software WebGL, so that every machine draws the same. */
export const launchOptions = {
  executablePath: process.env.EVENOUT_BROWSER,
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"],
};

/** Runs `evenout serve` on a free port. */
export async function serve(folder: string = dist): Promise<{ url: string; stop(): void }> {
  go(["build", "-o", ".cache/evenout", "./cmd/evenout"]);
  const server = spawn(".cache/evenout", ["serve", "--dir", folder, "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  // A server that cannot start prints nothing here; its cause is on standard error.
  const [line = ""] = await Promise.race([once(server.stdout, "data"), once(server.stdout, "end")]);
  const url = /http:\S+/.exec(String(line))?.[0];
  if (!url) throw new Error(`evenout serve printed no address: ${line}`);
  return { url, stop: () => server.kill() };
}
