import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { go } from "../build/tools.ts";
import { row } from "./report.ts";
import { folder, inTurns, type Rig, run, secondsOf } from "./rig.ts";

const sizes = [1000, 1_000_000];
const steps = 200_000_000;

const millions = (printed: string): number => Number.parseFloat(printed) / 1e6;

const ratesOfC = new Map<number, number>();

/** The first row that needs the C loop at a size measures it, in turns. Later rows take that same rate. */
async function besideC(rounds: number, ours: () => number, n: number): Promise<[number, number]> {
  const rates = await inTurns(rounds, ours, () => ratesOfC.get(n) ?? millions(run("loop", [n, steps])));
  ratesOfC.set(n, rates[1]);
  return rates;
}

/** The baseline in the browser: returns its steps a second. */
function plainLoop([n, count]: [number, number]): number {
  const loads = new Int32Array(n);
  loads[0] = 10 * n;
  const spend = (): void => {
    for (let t = 0; t < count / 50; t++) {
      const u = Math.floor(Math.random() * n);
      let v = Math.floor(Math.random() * (n - 1));
      if (v >= u) v++;
      const sum = (loads[u] as number) + (loads[v] as number);
      loads[u] = sum - (sum >> 1);
      loads[v] = sum >> 1;
    }
  };
  const began = performance.now();
  // Many calls, so that it runs fully optimized.
  for (let call = 0; call < 50; call++) spend();
  return (1000 * count) / (performance.now() - began);
}

function stepsAsWasm(rig: Rig, args: (string | number)[]): Promise<number> {
  return rig.inPage(async (page) => {
    const printed = page.waitForEvent("console", (message) => message.type() === "log");
    await page.goto(`steps.html?${args.join(",")}`);
    return millions((await printed).text());
  });
}

export async function wasm(rig: Rig): Promise<void> {
  for (const n of sizes) {
    const ours = (): Promise<number> => stepsAsWasm(rig, [n, steps]);
    const plain = async (): Promise<number> =>
      (await rig.inPage((page) => page.evaluate(plainLoop, [n, steps / 4] as [number, number]))) / 1e6;
    row(`steps as wasm, n = ${n}`, "M/s", await inTurns(3, ours, plain), { must: 3, goal: 4 });
  }
}

export async function native(): Promise<void> {
  for (const n of sizes) {
    const ours = (): number => millions(run("steps", [n, steps], { GOMAXPROCS: "1" }));
    const target = n === 1000 ? { must: 0.75, goal: 1 } : { must: 1, goal: 1.5 };
    row(`steps native, n = ${n}`, "M/s", await besideC(5, ours, n), target);
  }
}

export async function rules(rig: Rig): Promise<void> {
  const paperRun = [1000, steps / 5, "paper"];
  const pairsRun = [1000, steps];
  const natively = (args: (string | number)[]) => (): number => millions(run("steps", args, { GOMAXPROCS: "1" }));
  const inBrowser = (args: (string | number)[]) => (): Promise<number> => stepsAsWasm(rig, args);
  const python = (): number =>
    millions(execFileSync("python3", ["tools/bench/rule_loop.py", "1000", "2000000"], { encoding: "utf8" }));
  const name = "the paper's rule from text";
  const ofPairs = { must: 0.15, goal: 0.3 };
  row(`${name}, against CPython`, "M/s", await inTurns(3, natively(paperRun), python), { must: 10, goal: 30 });
  row(`${name}, native, against pairs`, "M/s", await inTurns(5, natively(paperRun), natively(pairsRun)), ofPairs);
  row(`${name}, as wasm, against pairs`, "M/s", await inTurns(3, inBrowser(paperRun), inBrowser(pairsRun)), ofPairs);
}

export async function torus(): Promise<void> {
  for (const { process, side, turns, unit, per, must, goal } of [
    { process: "pairs", side: 100, turns: steps, unit: "M/s", per: 1e6, must: 0.5, goal: 0.8 },
    { process: "diffusion", side: 1000, turns: 200, unit: "rounds/s", per: 1, must: 1, goal: 1.5 },
  ]) {
    const rate = (program: string) => (): number =>
      Number.parseFloat(run(program, [process, side, turns], { GOMAXPROCS: "1" })) / per;
    row(`${process} on a ${side}×${side} torus`, unit, await inTurns(5, rate("torus"), rate("edges")), { must, goal });
  }
}

function timed(task: () => string): [output: string, seconds: number] {
  const began = performance.now();
  return [task(), (performance.now() - began) / 1000];
}

/**
 * Noise only slows a turn, so each side takes its best. The baseline is the least processor time of any turn,
 * on one core or two. Two cores spend at most twice the time that passes, so the ratio cannot exceed 2.
 */
export function sweep(): void {
  const trials = 2000;
  const args = ["sweep", "--n", 10_000, "--avg", 10, "--start", "one", "--trials", trials];
  let [onTwo, onOne] = [Infinity, Infinity];
  for (let round = 0; round < 5; round++) {
    const two = secondsOf("evenout", args, { GOMAXPROCS: "2" });
    const one = secondsOf("evenout", args, { GOMAXPROCS: "1" });
    onTwo = Math.min(onTwo, two.passed);
    onOne = Math.min(onOne, one.processor, two.processor);
  }
  row("a sweep on two cores", "trials/s", [trials / onTwo, trials / onOne], { must: 1.7, goal: 1.9 });
}

/** A whole run of the command line, with m = 25n. */
function toT3(program: string, n: number, start: string): [t3: number, millionsPerSecond: number] {
  const args = ["run", "--n", n, "--m", 25 * n, "--start", start];
  const [state, seconds] = timed(() => run(program, args, { GOMAXPROCS: "1" }));
  const { t3 } = JSON.parse(state);
  return [t3, t3 / seconds / 1e6];
}

export async function billion(): Promise<void> {
  for (const start of ["half", "one"]) {
    const ours = (): number => toT3("evenout", 1e9, start)[1];
    const half = start === "half";
    row(
      `a billion nodes to T3, start ${start}`,
      "M/s",
      await besideC(half ? 3 : 1, ours, 1000),
      half ? { must: 8, goal: 15 } : undefined,
    );
  }
}

/** The counts engine beside that of an earlier commit, which must give the same runs. */
export async function counts(): Promise<void> {
  const commit = "b8f6e75";
  const source = join(folder, commit);
  mkdirSync(source);
  execFileSync("git", ["archive", "--output", `${source}.tar`, commit]);
  execFileSync("tar", ["-xf", `${source}.tar`, "-C", source]);
  go(["-C", source, "build", "-o", join(folder, "earlier"), "./cmd/evenout"]);
  rmSync(source, { recursive: true });
  for (const n of [1e8, 1e9]) {
    for (const start of ["half", "one"]) {
      const times = new Set<number>();
      const rate = (program: string) => (): number => {
        const [t3, perSecond] = toT3(program, n, start);
        times.add(t3);
        return perSecond;
      };
      const rates = await inTurns(3, rate("evenout"), rate("earlier"));
      if (times.size > 1) throw new Error(`The runs differ: T3 is ${[...times].join(" or ")}.`);
      row(`counts engine, n = ${n}, ${start}, against ${commit}`, "M/s", rates, { must: 1.15, goal: 1.5 });
    }
  }
}
