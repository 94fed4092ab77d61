import { params } from "../stage/fields.ts";
import type { Shell } from "./shell.ts";

/** Reports the stops of the slider for n that the graph allows, whenever those may have changed. */
export function watchFittingStops(shell: Shell, stops: number[], report: (fitting: number[]) => void): void {
  let asked = [params.graph, params.degree, params.process].map((param) => param.default).join();
  shell.figure.settingsInfo.watch(({ values: { graph, degree, process, edges, n } }) => {
    const question = edges ? n : [graph, degree, process].join();
    if (question === asked) return;
    asked = question ?? "";
    // A stage that has failed says so itself.
    shell.figure.ask("fittingN", { near: stops }).then(report, () => {});
  });
}
