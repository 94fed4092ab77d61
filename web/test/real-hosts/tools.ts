/** Outside tools for the tests of `./build.sh test-hosts`: the files here that end in .host.ts. */
import { execFileSync } from "node:child_process";
import { test } from "@playwright/test";

const installMilliseconds = 900_000;

/** Installs the Debian packages that are missing, before the tests of this file or group. */
export function needsDebian(...packages) {
  test.beforeAll(() => {
    test.setTimeout(installMilliseconds);
    execFileSync("bash", ["-ec", 'source tools/install.sh; need_debian "$@"', "bash", ...packages], {
      stdio: "inherit",
    });
  });
}
