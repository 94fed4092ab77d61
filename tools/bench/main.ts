/** Measures Evenout beside its baselines. Arguments choose among the groups. */
import { cpus } from "node:os";
import { answers } from "./answers.ts";
import { billion, counts, native, rules, sweep, torus, wasm } from "./engine.ts";
import { idle, play, sliders } from "./footprint.ts";
import { frames } from "./frames.ts";
import { graphs } from "./graphs.ts";
import { loading, sizes } from "./loading.ts";
import { heading } from "./report.ts";
import { type Rig, setUp } from "./rig.ts";

const groups: Record<string, (rig: Rig) => unknown> = {
  wasm,
  native,
  rules,
  torus,
  sweep,
  billion,
  counts,
  frames,
  graphs,
  sizes,
  loading,
  answers,
  idle,
  sliders,
  play,
};
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in groups));
if (unknown) {
  console.error(`“${unknown}” is not a benchmark. Allowed: ${Object.keys(groups).join(", ")}.`);
  process.exit(2);
}

const rig = await setUp();
try {
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Chromium ${rig.browser.version()} with software WebGL`);
  heading();
  // Eleven minutes of play are run only when asked for.
  for (const name of asked.length > 0 ? asked : Object.keys(groups).filter((group) => group !== "play"))
    await groups[name]?.(rig);
} finally {
  await rig.close();
}
