/** Run by `./build.sh record-release`, which builds the release in EVENOUT_RELEASE. */
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { call, download, expect } from "../helpers.ts";
import { test } from "../hosts.ts";
import { embeddedOutcomes } from "./embedded.ts";
import { compact, recordCases, testdata } from "./recording.ts";

const release = process.env.EVENOUT_RELEASE;
/** What does not depend on the clock while a run plays. */
const timeless = ["n", "m", "mode", "seed", "process", "playing", "problems"];

test.use({ viewport: { width: 400, height: 300 } });
test.setTimeout(1_800_000);

function filtered(state, keep) {
  return Object.fromEntries(Object.entries(state).filter(([name, value]) => keep(name, value)));
}

/** As `evenout` in internal/compat/commands_test.go. */
function evenout(line, input = "") {
  const cwd = test.info().outputPath();
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  writeFileSync(join(cwd, "FILE"), input);
  const { status, stdout } = spawnSync(join(release, "evenout"), line.split(" "), { cwd, input, encoding: "utf8" });
  const output = stdout + (existsSync(join(cwd, "OUT")) ? readFileSync(join(cwd, "OUT"), "utf8") : "");
  if (output.startsWith("{")) return compact({ status, state: JSON.parse(output) });
  if (!line.endsWith("--help")) return compact({ status, output });
  return { status, flags: Object.fromEntries(output.match(/--[a-z-]+/g).map((flag) => [flag, true])) };
}

test("commands, scenario files and sim", async () => {
  execFileSync("go", ["build", "./cmd/evenout"], { cwd: release });
  await recordCases("commands", ({ line, input }) => ({ gives: evenout(line, input) }));
  await recordCases("scenarios", ({ file }) => ({ gives: evenout("run --scenario FILE", file) }));
  cpSync(`${testdata}/simuser`, join(release, "simuser"), { recursive: true });
  writeFileSync(`${testdata}/sim.txt`, execFileSync("go", ["run", "./simuser"], { cwd: release }));
});

test("links and methods", async ({ page }) => {
  await recordCases("links", async ({ link, calls = [], only }) => {
    await page.goto(`/?${link}`);
    let known = {};
    const changes = (state) => {
      const pinned = only ?? (state.playing ? timeless : Object.keys(state));
      const now = filtered(compact(state), (name) => pinned.includes(name));
      const before = known;
      known = { ...known, ...now };
      return filtered(now, (name, value) => !isDeepStrictEqual(value, before[name]));
    };
    const gives = [changes(await page.evaluate(() => window.evenout.ready))];
    // The page rewrites its address a moment later, which shows the settings that the state leaves out.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1000)));
    const shown = Object.fromEntries(new URL(page.url()).searchParams);
    const address = filtered(shown, (name) => !only && /^(speed|color|overlay|autoplay|loop|theme|show)$/.test(name));
    for (const parts of calls) gives.push(await call(page, ...parts).then(changes, () => ({ refused: true })));
    return { address, gives };
  });
});

test("lab links", async ({ page }) => {
  await recordCases("lab", async ({ link }) => {
    await page.goto(`/?autoplay=0&${link}`);
    await expect(page.locator(".lab-status")).toHaveAttribute("data-state", "finished", { timeout: 600_000 });
    return { gives: compact(String(await download(page, "Save CSV"))) };
  });
});

test("the element and messages", async ({ page, site }) => {
  await recordCases("embedded", async (one) => ({ gives: await embeddedOutcomes(page, site, one) }));
});
