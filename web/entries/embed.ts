import { defineElement } from "../host/element.ts";
import { hostedLoader } from "../loader/hosted.ts";

defineElement(hostedLoader());
