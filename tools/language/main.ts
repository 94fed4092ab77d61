/** ./build.sh language check [CODE…], and ./build.sh language stamp CODE…; see docs/languages.md. */
import { write } from "../build/tools.ts";
import { stampPath, textFolder, translatedCodes } from "./folder.ts";
import { reviewLanguages } from "./review.ts";

const [command, ...named] = process.argv.slice(2);
const known = translatedCodes();
const unknown = named.find((code) => !known.includes(code));

if (command !== "check" && (command !== "stamp" || named.length === 0)) {
  console.error("Allowed: language check [CODE…], or language stamp CODE…");
  process.exit(2);
}
if (unknown !== undefined) {
  console.error(`“${unknown}” is not a translation in ${textFolder}. Allowed: ${known.join(", ")}.`);
  process.exit(2);
}
for (const { folder, stamps } of command === "stamp" ? reviewLanguages(named) : []) {
  const lines = [...stamps].map(([name, hash]) => `${name} ${hash}\n`);
  write(stampPath(folder), lines.sort().join(""));
}
for (const { code, problems, stamps } of reviewLanguages(named.length > 0 ? named : known)) {
  for (const problem of problems) console.error(problem);
  if (problems.length > 0) process.exitCode = 1;
  else console.log(`${code}: all ${stamps.size} entries and pages are there and current.`);
}
