import { defineElement } from "../host/element.ts";
import { hostedSupply } from "../supply/hosted.ts";

defineElement(hostedSupply());
