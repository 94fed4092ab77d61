/** Builds the baselines, and serves them beside the site to one browser. */
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Browser, chromium, type Page } from "@playwright/test";
import type { Evenout } from "../../web/types.ts";
import { dist, launchOptions, serve } from "../browser.ts";
import { forWasm, go, write } from "../build/tools.ts";

declare global {
  interface Window {
    evenout: Evenout;
  }
}

export const folder = resolve(".cache/bench");

export interface Rig {
  url: string;
  browser: Browser;
  /** Runs a measurement in a fresh page with an empty cache. */
  inPage<T>(measure: (page: Page) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

export async function setUp(): Promise<Rig> {
  if (!existsSync(join(dist, "index.html"))) throw new Error(`${dist} holds no built site. Run ./build.sh first.`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  cpSync(dist, folder, { recursive: true });
  cpSync(join(go(["env", "GOROOT"]), "lib/wasm/wasm_exec.js"), join(folder, "wasm_exec.js"));
  for (const name of ["loop", "edges"]) execFileSync("cc", ["-O2", "-o", join(folder, name), `tools/bench/${name}.c`]);
  for (const name of ["steps", "torus"]) go(["build", "-o", join(folder, name), `./tools/bench/${name}`]);
  go(["build", "-o", join(folder, "evenout"), "./cmd/evenout"]);
  for (const name of ["steps", "bare"]) {
    go(["build", "-trimpath", "-ldflags=-s -w", "-o", join(folder, `${name}.wasm`), `./tools/bench/${name}`], forWasm);
    write(
      join(folder, `${name}.html`),
      `<!doctype html><body><script src="wasm_exec.js"></script><script>
        const go = new Go();
        go.argv.push(...location.search.slice(1).split(","));
        WebAssembly.instantiateStreaming(fetch("${name}.wasm"), go.importObject).then((made) => go.run(made.instance));
      </script>`,
    );
  }
  const [site, browser] = await Promise.all([serve(folder), chromium.launch(launchOptions)]);
  return {
    url: site.url,
    browser,
    async inPage(measure) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, baseURL: site.url });
      return measure(page).finally(() => page.close());
    },
    close: () => browser.close().finally(site.stop),
  };
}

export function run(program: string, args: (string | number)[], env: Record<string, string> = {}): string {
  const options = { encoding: "utf8", maxBuffer: 1 << 28, env: { ...process.env, ...env } } as const;
  return execFileSync(join(folder, program), args.map(String), options);
}

/** The seconds that pass while a program runs, and those that it spends on all cores. Node tells only the first. */
export function secondsOf(
  program: string,
  args: (string | number)[],
  env: Record<string, string>,
): { passed: number; processor: number } {
  const script = 'TIMEFORMAT="%R %U %S"; { time "$@" >/dev/null 2>&3; } 3>&2 2>&1';
  const printed = execFileSync("bash", ["-c", script, "bash", join(folder, program), ...args.map(String)], {
    encoding: "utf8",
    env: { ...process.env, ...env, LC_ALL: "C" },
  });
  const [passed = Number.NaN, user = Number.NaN, system = Number.NaN] = printed.split(" ").map(Number);
  return { passed, processor: user + system };
}

export async function openStage(page: Page, query: string): Promise<void> {
  await page.goto(`index.html?${query}`);
  await page.waitForSelector(".status-overlay[data-status=running]", { state: "attached" });
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

type Measure = () => number | Promise<number>;

/** Measures two things in turns, so that a busy moment hits both, and takes medians. */
export async function inTurns(rounds: number, ours: Measure, baseline: Measure): Promise<[number, number]> {
  const [a, b]: [number[], number[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    a.push(await ours());
    b.push(await baseline());
  }
  return [median(a), median(b)];
}
