/** The height of every high token through phase 2. */
import type { Descent } from "../../generated/illustrations.ts";
import { drawTokensLeft } from "./dwindle.ts";
import { staircase } from "./points.ts";
import { color, ramp, type Sketch, scale, stroke } from "./sketch.ts";

export function descent(s: Sketch, { n, reach, t: now, end, tokens, high, left: counts, kept }: Descent): void {
  const { em } = s;
  const side = Math.min(0.2 * s.height, 0.13 * s.width);
  const top = tokens.at(-1)?.[0]?.value ?? reach;
  const [left, right, bottom] = [3.8 * em, s.width - 0.3 * em, s.height - side - 3.8 * em];
  const [x, y] = [scale(0, end, left + 0.5 * em, right - side / 2), scale(0, top, bottom, 1.8 * em)];
  s.rect({ x: left, y: bottom, width: right - left, height: y(reach) - bottom }, { fill: color("band", 0.15) });
  s.text(s.t("illustration.goals.title", { goal: 2 }), [left + 0.5 * em, bottom - em], {
    anchor: "start",
    color: "band",
    bold: true,
  });
  for (let height = 0; height <= top; height += reach) {
    s.text(s.t("illustration.height", { height }), [left - 0.3 * em, y(height)], {
      anchor: "end",
      color: "muted",
      size: 0.9,
    });
  }
  for (let rounds = 0; rounds * n <= end; rounds++) {
    s.path(`M${x(rounds * n)} ${y(top)}V${bottom + 0.3 * em}`, stroke("line", 1));
    const label = rounds === 0 ? s.t("illustration.descent.start") : s.t("illustration.rounds", { rounds });
    s.text(label, [x(rounds * n), bottom + 1.1 * em], { color: "muted" });
  }
  for (const [rounds, count] of counts.entries()) {
    const box = { x: x(rounds * n) - side / 2, y: bottom + 2 * em, width: side, height: side };
    drawTokensLeft(s, box, count);
    const style = { color: count ? "pair" : "band", bold: true, size: 1.15 };
    s.text(s.t.count(count), [x(rounds * n), box.y + side + 0.9 * em], style);
    const share = kept[rounds - 1];
    if (share === undefined) continue;
    const [from, to, level] = [x((rounds - 1) * n) + side / 2 + 0.4 * em, box.x - 0.4 * em, box.y + 0.3 * side];
    s.arrow([from, level], [(from + to) / 2, level], [to, level], "ink");
    s.text(s.t("illustration.dwindle.kept", { share }), [(from + to) / 2, level + 1.1 * em], {
      width: to - from + 0.6 * em,
      room: to - from + 0.8 * em,
    });
  }
  for (const [i, heights] of tokens.entries()) {
    const last = heights.at(-1);
    if (!last) continue;
    const isHighest = i === tokens.length - 1;
    const fill = isHighest ? color("followed") : ramp(i / tokens.length);
    const until = last.value < reach ? last.t : now;
    s.line(staircase(heights, until, x, y), { fill: "none", stroke: fill, "stroke-width": isHighest ? em / 4 : 1 });
    s.dot([x(until), y(last.value)], (isHighest ? 0.4 : 0.2) * em, { fill });
  }
  for (const { t: step, value } of tokens.at(-1) ?? []) {
    s.text(s.t.count(value), [x(step) + 0.5 * em, y(value) - 0.8 * em], {
      anchor: "start",
      color: "followed",
      bold: true,
      size: 1.15,
    });
  }
  s.text(s.t("illustration.descent.left", { high }), [right, em], {
    anchor: "end",
    bold: true,
    size: 1.15,
    color: high ? "pair" : "band",
  });
}
