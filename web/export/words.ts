import { textLookup } from "../base/format.ts";
import entries from "../generated/text/export.json";

export const t = textLookup(entries);
