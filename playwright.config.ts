import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tools/browser.ts";

const args = [
  ...launchOptions.args,
  // Otherwise the software GPU also draws the page around the stage, which doubles the cost of most tests.
  "--disable-gpu-compositing",
  // Most pages are gone before optimizing their wasm pays, so V8 optimizes only what runs for long.
  "--js-flags=--wasm-tiering-budget=1300000000",
];

export default defineConfig({
  testDir: "web/test",
  testMatch: process.env.EVENOUT_TESTS ?? "*.spec.ts",
  globalSetup: "./web/test/serve.ts",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // A worker keeps its tab, and with it the compiled wasm, which halves the start of a figure.
  // Each test still loads its own page, with storage, cache and routes cleared.
  use: { viewport: { width: 1280, height: 720 }, launchOptions: { ...launchOptions, args }, reuseContext: true },
});
