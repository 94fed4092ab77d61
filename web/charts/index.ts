export { mountPotential } from "./potential.ts";
export { mountRun as mount } from "./run.ts";
export { mountTrail } from "./trail.ts";
