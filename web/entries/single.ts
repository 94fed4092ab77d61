import { ownAddress, startPage } from "../host/page.ts";
import { inlineSupply } from "../supply/inline.ts";

startPage(inlineSupply(ownAddress()));
