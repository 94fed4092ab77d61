import { wording } from "../app/wording.ts";
import entries from "../generated/text/tour.json";

export const t = wording(entries);
