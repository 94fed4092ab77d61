/** Writes web/generated without building the site. */
import { generate } from "./generate.ts";

generate();
