import { ownAddress, startPage } from "../host/page.ts";
import { hostedLoader } from "../loader/hosted.ts";

startPage(hostedLoader(ownAddress()));
