import { textLookup } from "../base/format.ts";
import entries from "../generated/text/tour.json";

export const t = textLookup(entries);
