/** Draws the manual's figures with `evenout draw`. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cached } from "../cache.ts";
import { go, hashed } from "../tools.ts";

const tool = ".cache/programs/evenout";

/** Returns SVG. `name` tells a figure from the others in the cache. */
export type Draw = (name: string, flags: string[]) => string;

/** A figure is drawn again only when its flags or the program have changed. */
export function figureDrawer(): Draw {
  go(["build", "-buildvcs=false", "-o", tool, "./cmd/evenout"]);
  const version = hashed("evenout.bin", readFileSync(tool));
  return (name, flags) =>
    cached(`manual/${name}`, [version, ...flags].join(" "), () => execFileSync(tool, ["draw", ...flags])).toString();
}
