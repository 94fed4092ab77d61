import { ownAddress, startPage } from "../host/page.ts";
import { hostedSupply } from "../supply/hosted.ts";

startPage(hostedSupply(ownAddress()));
