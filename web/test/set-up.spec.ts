import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { goLicenceFolders, licences } from "../../tools/build/notices.ts";
import { expect, test } from "./helpers.ts";

test("the licence of Debian's Go is found", () => {
  const usr = test.info().outputPath();
  const [root, doc] = [join(usr, "lib/go-1.26"), join(usr, "share/doc/golang-1.26-go")];
  for (const folder of [root, doc]) mkdirSync(folder, { recursive: true });
  writeFileSync(join(doc, "copyright"), "The terms");
  expect(licences("Go", goLicenceFolders(root, join(usr, "share")))).toBe("The terms");
});

test("npm's prepare step needs no particular shell, and says when Bash is missing", () => {
  const [, file] = /^node ([\w/.]+)$/.exec(JSON.parse(readFileSync("package.json", "utf8")).scripts.prepare);
  const { status, stderr } = spawnSync(process.execPath, [file], { env: { PATH: "/nowhere" }, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining("needs Bash") });
});

test("the checkout's own index.html says how to build", async ({ page }) => {
  await page.goto(pathToFileURL("index.html").href);
  await expect(page.locator("body")).toContainText("./build.sh serve");
  await expect(page.locator("body")).not.toContainText("{");
});
