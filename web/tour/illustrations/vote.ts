/** Sensors that learn a vote: their estimates over time, and the exact count at the end. */
import type { Count, Vote } from "../../generated/illustrations.ts";
import { staircase } from "./points.ts";
import { color, dashed, type Sketch, scale, stroke } from "./sketch.ts";

export function vote(s: Sketch, { yes, share, margin, t: now, end, finished, estimates }: Vote): void {
  const { em } = s;
  const [left, right, bottom] = [3.2 * em, s.width - 0.8 * em, s.height - 2.2 * em];
  const [x, y] = [scale(0, end, left + 0.5 * em, right - 0.5 * em), scale(0, 100, bottom, 6 * em)];
  const colorOf = (node: number): string => (node < yes ? "pair" : "bar");
  const pitch = s.width / estimates.length;
  for (const node of estimates.keys())
    s.dot([(node + 0.5) * pitch, 2.3 * em], 0.42 * pitch, { fill: color(colorOf(node)) });
  s.text(s.t("illustration.vote.yes", { yes }), [0, em], { anchor: "start", color: "pair", bold: true });
  s.text(s.t("illustration.vote.no", { no: estimates.length - yes }), [s.width, em], {
    anchor: "end",
    color: "bar",
    bold: true,
  });
  s.text(s.t("illustration.vote.axis"), [0, 4.4 * em], { anchor: "start", color: "muted" });
  for (let percent = 0; percent <= 100; percent += 25) {
    s.level(y(percent), left, right, stroke("line", 1));
    s.text(s.t("illustration.vote.percent", { percent }), [left - 0.3 * em, y(percent)], {
      anchor: "end",
      color: "muted",
      size: 0.9,
    });
  }
  const [high, low] = [y(Math.min(share + margin, 100)), y(Math.max(share - margin, 0))];
  s.rect({ x: left, y: high, width: right - left, height: low - high }, { fill: color("band", 0.22) });
  for (const [node, changes] of estimates.entries()) {
    s.line(staircase(changes, now, x, y), { ...stroke(colorOf(node), 1.2), "stroke-opacity": 0.55 });
    s.dot([x(now), y(changes.at(-1)?.value ?? 0)], 0.3 * em, { fill: color(colorOf(node)) });
  }
  s.level(y(share), left, right, dashed("ink", 1.5));
  // Beside the band, or beside the line where the band leaves no room.
  const [side, edge, room] = share > 50 ? [1, low, bottom - low] : [-1, high, high - y(100)];
  const labelY = (room > 1.6 * em ? edge : y(share)) + side * em;
  s.text(s.t("illustration.vote.share", { share, margin }), [right, labelY], {
    anchor: "end",
    color: "band",
    bold: true,
  });
  s.text(s.t(finished ? "illustration.vote.end" : "illustration.vote.step", { t: now }), [right, s.height - em], {
    anchor: "end",
  });
}

/** So many counts on either side of the true one are on the ruler. */
const span = 3;

export function count(s: Sketch, { yes, margin, estimates, right, wrong }: Count): void {
  const { em } = s;
  const x = scale(yes - span - 0.5, yes + span + 0.5, 0, s.width);
  const [top, bottom] = [5.2 * em, s.height - 3.6 * em];
  for (let votes = yes - span; votes <= yes + span; votes++) {
    const isTrue = votes === yes;
    const box = { x: x(votes - 0.5) + 1, y: top, width: x(1) - x(0) - 2, height: bottom - top };
    s.rect(box, { fill: isTrue ? color("band", 0.2) : color("well", 0.6) });
    s.text(
      s.t.count(votes),
      [x(votes), bottom + em],
      isTrue ? { bold: true, color: "band", size: 1.2 } : { color: "muted" },
    );
  }
  s.text(s.t("illustration.count.axis"), [s.width / 2, s.height - em], { color: "muted" });
  const piled = new Map<number, number>();
  const pitch = Math.min((2 * (bottom - top - em)) / estimates.length, (x(1) - x(0)) / 6.5);
  for (const [node, estimate] of estimates.entries()) {
    const below = piled.get(estimate) ?? 0;
    piled.set(estimate, below + 1);
    const place = [x(estimate) + ((below % 2) - 0.5) * pitch, bottom - (Math.floor(below / 2) + 0.7) * pitch] as const;
    s.dot([...place], 0.44 * pitch, { fill: color(right[node] ? "band" : "danger") });
  }
  s.path(`M${x(yes - margin)} ${top - 0.2 * em}v${-0.6 * em}H${x(yes + margin)}v${0.6 * em}`, stroke("ink", 2));
  s.text(s.t("illustration.count.margin", { margin }), [s.width / 2, top - 1.7 * em]);
  const verdict = wrong ? s.t("illustration.count.wrong", { wrong }) : s.t("illustration.count.right");
  s.text(verdict, [s.width / 2, 1.1 * em], { bold: true, size: 1.2, color: wrong ? "danger" : "band" });
}
