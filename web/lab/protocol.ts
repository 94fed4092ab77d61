/** What the lab's wasm is asked and answers, generated from internal/lab/experiment. */
import type { Call } from "../generated/lab.ts";

export type * from "../generated/lab.ts";

export type Values = Call["values"];
