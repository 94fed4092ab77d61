import type { Parts } from "../controls/shell.ts";
import type { Loader } from "../loader/loader.ts";

type Large = "lesson" | "video";
type Loaders = { [Name in keyof Parts]: () => Promise<Parts[Name]> };

const loaders: Omit<Loaders, Large> = {
  charts: () => import("../charts/index.ts"),
  rule: () => import("../rule/index.ts"),
  export: () => import("../export/index.ts"),
  lab: () => import("../lab/index.ts"),
  practice: () => import("../practice/index.ts"),
  lecturer: () => import("../lecturer/index.ts"),
  author: () => import("../author/index.ts"),
  handout: () => import("../handout/index.ts"),
  tour: () => import("../tour/index.ts"),
};

/** Leaves it to the bundler whether a part is a file of its own. Each entry has its own way to the largest. */
export function bundledParts(large: Pick<Loaders, Large>): Loader<Parts>["part"] {
  const all: Loaders = { ...loaders, ...large };
  return (name) => all[name]();
}
