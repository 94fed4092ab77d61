/** npm's `prepare` step. It is JavaScript, since npm's shell is cmd.exe on Windows. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

// Without the sources, the package is already built.
if (existsSync("build.sh")) {
  // Standard output belongs to npm, which prints the tarball's name there.
  const { error, status } = spawnSync("bash", ["build.sh"], {
    env: { ...process.env, EVENOUT_DIST: "dist" },
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (error)
    console.error("Building Evenout needs Bash on PATH. On Windows, run npm in Git Bash, or install a packed tarball.");
  process.exitCode = status ?? 1;
}
