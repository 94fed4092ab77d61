/** What the lab's wasm is asked and answers, generated from internal/lab/experiment. */
import type { Call, Line } from "../generated/lab.ts";

export type * from "../generated/lab.ts";

export type Values = Call["values"];
export type Pair = Line["points"][number];
export type LineKind = Line["kind"];
