/** The files of the compatibility suite; internal/compat describes them. */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

export const testdata = "internal/compat/testdata";

const longestInFull = 120;

/** The commits of the releases, which name their folders. */
export const releases = readdirSync(testdata).filter((name) => /^[0-9a-f]{7}$/.test(name));

export function readCases(release, name) {
  return readFileSync(`${testdata}/${release}/${name}.jsonl`, "utf8").trim().split("\n").map(JSON.parse);
}

/** Adds to each case what `run` returns for it. */
export async function recordCases(release, name, run) {
  let lines = "";
  for (const one of readCases(release, name)) lines += `${JSON.stringify({ ...one, ...(await run(one)) })}\n`;
  writeFileSync(`${testdata}/${release}/${name}.jsonl`, lines);
}

/** Shortens long lists and texts to a digest, and messages to their number. */
export function compact(value, name = "") {
  if (name === "problems") return value.length;
  if (value?.constructor === Object) {
    return Object.fromEntries(Object.entries(value).map(([field, inner]) => [field, compact(inner, field)]));
  }
  const json = JSON.stringify(value);
  return json.length > longestInFull ? `#${createHash("sha256").update(json).digest("hex").slice(0, 12)}` : value;
}
