import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export type Content = string | Uint8Array;

/** A quick build has the same files as a full one, but spends no time on making them small. */
export const quick = process.env.EVENOUT_QUICK === "1";

export function go(args: string[], env: Record<string, string> = {}): string {
  return execFileSync("go", args, {
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();
}

export const forWasm = { GOOS: "js", GOARCH: "wasm" };

export function read(path: string): string {
  return readFileSync(path, "utf8");
}

/** Leaves an unchanged file alone, so that watchers and other builds are not disturbed. */
export function write(path: string, content: Content): void {
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Puts a hash of the content into a name, so that no cache can mix two releases. */
export function hashed(name: string, content: Content): string {
  return name.replace(".", `-${createHash("sha256").update(content).digest("hex").slice(0, 10)}.`);
}
