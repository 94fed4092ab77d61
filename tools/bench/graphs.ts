/** What graphs cost in the page: a frame, the opening of a file, and the first download. */
import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import { compile, pack } from "../build/compile.ts";
import type { Replacements } from "../build/overlay.ts";
import { read } from "../build/tools.ts";
import { stageFrames } from "./frames.ts";
import { row } from "./report.ts";
import { inTurns, median, openStage, type Rig } from "./rig.ts";

export async function graphs(rig: Rig): Promise<void> {
  const torus = stageFrames(rig, "graph=torus&n=90000&m=1e6&start=random");
  const bars = stageFrames(rig, "view=bars&n=100000&m=1e6");
  row("Go time a frame, 300×300 torus to bars at n = 100,000", "ms", await inTurns(3, torus, bars), {
    must: 3,
    goal: 1.5,
    atMost: true,
  });
  await opening(rig);
  download();
}

/**
 * A stand-in for the power grid of the western United States, with as many nodes and edges:
 * a random tree on a lattice, and some more edges between nodes that lie close.
 */
function sparseGrid(): string {
  const [nodes, edges, columns] = [4941, 6594, 81];
  let state = 1;
  const below = (bound: number): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
  const lines = new Set<string>();
  const link = (node: number): void => {
    const up = node >= columns && (node % columns === 0 || below(2) === 0);
    lines.add(`${node + 1} ${node + 1 - (up ? columns : 1)}`);
  };
  for (let node = 1; node < nodes; node++) link(node);
  while (lines.size < edges) link(1 + below(nodes - 1));
  return `*Vertices ${nodes}\n*Edges\n${[...lines].join("\n")}`;
}

/** Runs in the page. The call resolves once the graph is read and its λ₂ and layout are there. */
async function timeOpening(edges: string): Promise<[seconds: number, stall: number]> {
  const began = performance.now();
  let [last, stall] = [began, 0];
  const timer = setInterval(() => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
  });
  const { graph } = await window.evenout.set({ edges });
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  clearInterval(timer);
  if (graph.lambda2 === null) throw new Error("The graph has no λ₂.");
  return [(performance.now() - began) / 1000, stall];
}

async function opening(rig: Rig): Promise<void> {
  const file = process.env.EVENOUT_GRAPH;
  const results: [number, number][] = [];
  for (let round = 0; round < 3; round++) {
    const result = await rig.inPage(async (page) => {
      await openStage(page, "autoplay=0");
      return page.evaluate(timeOpening, file ? read(file) : sparseGrid());
    });
    results.push(result);
  }
  const seconds = median(results.map(([time]) => time));
  row(`opening ${file ?? "a sparse graph of 4,941 nodes"}`, "s", [seconds], { must: 10, goal: 3, atMost: true });
  row("the longest stall of the page meanwhile", "ms", [median(results.map(([, stall]) => stall))], {
    must: 200,
    goal: 100,
    atMost: true,
  });
}

/** The files that only graphs need. */
const goFiles = [
  /^sim\/(\w*graph|family\w*|colouring|process_circuit|process_diffusion|internal\/random\/edges)\.go$/,
  /^internal\/(spectrum|input\/edgelist|input\/graphformat|stage\/layout|stage\/view\/graph)\/\w+\.go$/,
  /^internal\/(input\/settings|stage\/session|stage\/caption|tour)\/graph\w*\.go$/,
];
const textFiles = [/^assets\/text\/en\/graph\w*\.properties$/];
const scriptFiles = [/^web\/(controls|panels)\/(graph[\w-]*|fitting-stops)\.ts$/];

function matching(patterns: RegExp[]): string[] {
  const files = ["sim", "internal", "assets", "web"].flatMap((top) =>
    readdirSync(top, { recursive: true, encoding: "utf8" }).map((name) => `${top}/${name}`),
  );
  return patterns.flatMap((pattern) => {
    const found = files.filter((file) => pattern.test(file));
    if (found.length === 0) throw new Error(`No file matches ${pattern}`);
    return found;
  });
}

/** Makes each function panic at once, so that the linker drops its body and all that only it uses. */
function emptied(source: string): string {
  return source.replace(/^(func .*? \{)( |$)/gm, '//go:noinline\n$1 if true { panic("") };$2');
}

/** Compares the stage with one that is built without the code and the wording for graphs. */
function download(): void {
  const replaced: Replacements = matching([...goFiles, ...textFiles]).map((file) => [
    file,
    file.endsWith(".go") ? emptied(read(file)) : "",
  ]);
  const without = pack("stage-without-graphs", compile("stage", replaced));
  const program = pack("stage", compile("stage")).length - without.length;
  const scripts = matching(scriptFiles).map((file) => transformSync(read(file), { loader: "ts", minify: true }).code);
  row("added to a first visit by graphs", "KB", [(program + gzipSync(scripts.join("")).length) / 1e3], {
    must: 120,
    goal: 50,
    atMost: true,
  });
}
