// What the lab's wasm is asked and answers. The types mirror internal/lab/experiment,
// with field names in lower case.

export type Values = Record<string, string>;

export interface Experiment {
  name: string;
  fields: { name: string; default: string; list: boolean; choices: string[] }[];
}

export interface Problem {
  name: string;
  text: string;
}

export interface Plan {
  problems: Problem[];
  settings: string[];
  command: string;
}

/** Names one trial. */
export interface Ref {
  setting: number;
  seed: number;
}

export interface Progress {
  share: number;
  trials: number;
  done: string;
  left: string;
  elapsed: string;
}

export interface Axis {
  label: string;
  log: boolean;
  whole: boolean;
  min: number;
  max: number;
  names: string[];
}

export type Pair = [number, number];
export type LineKind = "fit" | "trend" | "rule" | "trace" | "echo";

export interface Range {
  at: number;
  mean: number;
  spread: Pair;
  interval: Pair;
  series: number;
}

export interface Panel {
  title: string;
  x: Axis;
  y: Axis;
  sideways: boolean;
  bars: { from: number; to: number; height: number; series: number }[];
  lines: { kind: LineKind; series: number; points: Pair[] }[];
  dots: (Ref & { x: number; y: number; series: number })[];
  ranges: Range[];
}

export interface Key {
  kind: LineKind | "dot" | "spread" | "interval";
  series: number;
  label: string;
}

export interface Figure {
  caption: string;
  panels: Panel[];
  stacked: boolean;
  legend: Key[];
}

export interface Table {
  head: string[];
  rows: { cells: string[]; trial: Ref }[];
}

export interface Report {
  headline: string;
  notes: string[];
  figure: Figure;
  table: Table;
}

export interface Replay {
  lines: string[];
  stage: Values | null;
  obstacle: string;
  command: string;
}

/** Jobs and their results only pass through the page, between the coordinator and a runner. */
type Job = object;
type JobResult = { finished: boolean };

/** Each method with its arguments and its answer. */
export interface Methods {
  experiments: [object, Experiment[]];
  check: [{ experiment: string; values: Values }, Problem[]];
  open: [{ experiment: string; values: Values }, Plan];
  next: [object, Job | null];
  work: [{ job?: Job }, JobResult];
  record: [{ result: JobResult }, null];
  progress: [{ elapsed: number }, Progress];
  report: [object, Report | null];
  slowest: [{ setting: number; page: number }, { table: Table; place: string; more: boolean }];
  replay: [Ref, Replay | null];
  csv: [object, string];
}
