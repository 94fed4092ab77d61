import type { Parts } from "../controls/shell.ts";

const loaders: { [Name in keyof Parts]: () => Promise<Parts[Name]> } = {
  charts: () => import("../charts/index.ts"),
  rule: () => import("../rule/index.ts"),
  export: () => import("../export/index.ts"),
  video: () => import("../video/index.ts"),
  lab: () => import("../lab/index.ts"),
  practice: () => import("../practice/index.ts"),
  lecturer: () => import("../lecturer/index.ts"),
  handout: () => import("../handout/index.ts"),
  tour: () => import("../tour/index.ts"),
};

/** Leaves it to the bundler whether a part is a file of its own. */
export function bundledPart<Name extends keyof Parts>(name: Name): Promise<Parts[Name]> {
  return loaders[name]();
}
