/** Run by `./build.sh record-release`, which builds the commit EVENOUT_RELEASE in .cache/release. */
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { call, download, expect } from "../helpers.ts";
import { test } from "../hosts.ts";
import { embeddedOutcomes } from "./embedded.ts";
import { compact, recordCases, testdata } from "./recording.ts";

const release = process.env.EVENOUT_RELEASE;
const checkout = resolve(".cache/release");
/** What does not depend on the clock while a run plays. */
const timeless = ["n", "m", "mode", "seed", "process", "playing", "problems"];
const notInState = "speed color overlay autoplay loop theme show view axis still lang".split(" ");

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
  const { status, stdout } = spawnSync(join(checkout, "evenout"), line.split(" "), { cwd, input, encoding: "utf8" });
  const output = stdout + (existsSync(join(cwd, "OUT")) ? readFileSync(join(cwd, "OUT"), "utf8") : "");
  if (output.startsWith("{")) return compact({ status, state: JSON.parse(output) });
  if (line.endsWith("--help")) {
    return { status, flags: Object.fromEntries(output.match(/--[a-z-]+/g).map((flag) => [flag, true])) };
  }
  const [frame] = /viewBox="[^"]*"|paperwidth=[^,]*,paperheight=[^,]*/.exec(output) ?? [];
  return frame ? { status, frame } : compact({ status, output });
}

/** A file since_COMMIT.go uses what that release added. */
function compilesWithRelease(path) {
  const [, since] = /since_(\w+)\.go$/.exec(path) ?? [];
  return !since || spawnSync("git", ["merge-base", "--is-ancestor", since, release]).status === 0;
}

test("commands, scenario files and sim", async () => {
  execFileSync("go", ["build", "./cmd/evenout"], { cwd: checkout });
  await recordCases(release, "commands", ({ line, input }) => ({ gives: evenout(line, input) }));
  await recordCases(release, "scenarios", ({ file }) => ({ gives: evenout("run --scenario FILE", file) }));
  cpSync(`${testdata}/simuser`, join(checkout, "simuser"), { recursive: true, filter: compilesWithRelease });
  writeFileSync(`${testdata}/${release}/sim.txt`, execFileSync("go", ["run", "./simuser"], { cwd: checkout }));
});

test("links and methods", async ({ page }) => {
  await recordCases(release, "links", async ({ link, calls = [], only }) => {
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
    const address = filtered(shown, (name) => !only && notInState.includes(name));
    for (const parts of calls) gives.push(await call(page, ...parts).then(changes, () => ({ refused: true })));
    return { address, gives };
  });
});

test("lab links", async ({ page }) => {
  await recordCases(release, "lab", async ({ link }) => {
    await page.goto(`/?autoplay=0&${link}`);
    await expect(page.locator(".lab-status")).toHaveAttribute("data-state", "finished", { timeout: 600_000 });
    return { gives: compact(String(await download(page, "Save CSV"))) };
  });
});

test("the element and messages", async ({ page, site }) => {
  await recordCases(release, "embedded", async (one) => ({ gives: await embeddedOutcomes(page, site, one) }));
});
