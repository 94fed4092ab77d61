import { expect } from "./helpers.ts";
import { test } from "./hosts.ts";
import { embeddedOutcomes } from "./release/embedded.ts";
import { readCases, releases } from "./release/recording.ts";

test.use({ viewport: { width: 400, height: 300 }, reducedMotion: "reduce" });

for (const release of releases) {
  for (const recorded of readCases(release, "embedded")) {
    test(`calls by ${recorded.by} give the answers and events of ${release}`, async ({ page, site }) => {
      expect(await embeddedOutcomes(page, site, recorded)).toMatchObject(recorded.gives);
    });
  }
}
