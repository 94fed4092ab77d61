/** A target for a ratio, or for a plain figure where there is no baseline. */
export interface Target {
  must: number;
  goal?: number;
  /** Whether less is better. */
  atMost?: boolean;
}

const widths = [56, 16, 16, 9];

function print(...cells: string[]): void {
  console.log(cells.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join(" "));
}

export function heading(): void {
  print("What", "Evenout", "Baseline", "Ratio", "Target");
}

function written(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

export function row(what: string, unit: string, [ours, baseline]: [number, number?], target?: Target): void {
  const judged = baseline === undefined ? ours : ours / baseline;
  const meets = (limit: number): string => ((target?.atMost ? judged <= limit : judged >= limit) ? "met" : "MISSED");
  const verdicts = Object.entries({ must: target?.must, goal: target?.goal }).flatMap(([name, limit]) =>
    limit === undefined ? [] : [`${name} ${target?.atMost ? "≤" : "≥"} ${limit}: ${meets(limit)}`],
  );
  const compared = baseline === undefined ? ["", ""] : [`${written(baseline)} ${unit}`, `${written(judged)}×`];
  print(what, `${written(ours)} ${unit}`, ...compared, verdicts.join(", "));
}
