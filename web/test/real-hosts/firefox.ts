/** Playwright drives only its own Firefox, so Puppeteer drives the system's. */
import { launch } from "puppeteer-core";
import { needsDebian } from "./tools.ts";

export function needsFirefox() {
  if (!process.env.EVENOUT_FIREFOX) needsDebian("firefox-esr", "libgl1-mesa-dri", "libegl1");
}

export function launchFirefox(preferences = {}) {
  return launch({
    browser: "firefox",
    executablePath: process.env.EVENOUT_FIREFOX ?? "/usr/bin/firefox-esr",
    // Headless, it has no WebGL on a machine without a GPU.
    headless: false,
    extraPrefsFirefox: { "webgl.force-enabled": true, ...preferences },
  });
}
