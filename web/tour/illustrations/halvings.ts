/** Φ through phase 1, on an axis where every halving is the same distance. */
import type { Halvings } from "../../generated/illustrations.ts";
import { color, dashed, type Sketch, scale, stroke } from "./sketch.ts";

export function halvings(s: Sketch, { n, delta, ceiling, levels, end, curve, marks }: Halvings): void {
  const { em } = s;
  const [left, right, bottom] = [5.2 * em, s.width - 1.2 * em, s.height - 4.2 * em];
  const x = scale(0, end, left, right - 1.6 * em);
  const logY = scale(Math.log(n), Math.log(ceiling), bottom, 2.2 * em);
  const y = (phi: number): number => logY(Math.log(phi));
  for (const level of levels) {
    s.level(y(level), left, right, stroke("line", 1));
    s.text(s.t.count(level), [left - 0.7 * em, y(level)], { anchor: "end", color: "muted", size: 0.85 });
  }
  s.level(y(ceiling), left, right, dashed("ink", 1.5));
  s.text(s.t("illustration.halvings.ceiling"), [left, y(ceiling) - 0.9 * em], { anchor: "start" });
  s.level(y(n), left, right, stroke("band", 2.5));
  s.text(s.t("illustration.halvings.goal"), [left + 0.4 * em, y(n) - 0.9 * em], {
    anchor: "start",
    color: "band",
    bold: true,
  });
  s.path(`M${right} ${y(ceiling)}h${0.5 * em}V${y(n)}h${-0.5 * em}`, stroke("ink"));
  const most = s.t("illustration.halvings.most", { ratio: delta * delta, most: levels.length - 1 });
  s.text(most, [right, y(ceiling) + 2 * em], { anchor: "end", width: 0.45 * s.width, bold: true });

  s.line(
    curve.map((point) => [x(point.t), y(point.value)]),
    stroke("accent", em / 5),
  );
  for (const [i, mark] of marks.entries()) {
    const before = marks[i - 1];
    if (!before) {
      s.dot([x(0), y(mark.value)], 0.35 * em, { fill: color("accent") });
      s.text(s.t("illustration.halvings.start"), [x(0) + 0.6 * em, y(mark.value) - 0.9 * em], {
        anchor: "start",
        color: "accent",
        bold: true,
      });
      continue;
    }
    s.path(`M${x(before.t)} ${y(before.value)}H${x(mark.t)}V${y(mark.value)}`, stroke("pair"));
    s.dot([x(mark.t), y(mark.value)], 0.3 * em, { fill: color("pair") });
    const fall = (y(before.value) + y(mark.value)) / 2;
    s.text("÷2", [x(mark.t) + 0.2 * em, fall], { anchor: "start", color: "pair", bold: true, size: 0.9 });
    s.path(`M${x(before.t) + 1} ${bottom + 0.4 * em}v${0.4 * em}H${x(mark.t) - 1}v${-0.4 * em}`, stroke("pair"));
    s.text(s.t.count(mark.t - before.t), [x((before.t + mark.t) / 2), bottom + 1.6 * em], {
      color: "pair",
      bold: true,
    });
  }
  s.text(s.t("illustration.halvings.axis", { n }), [(left + right) / 2, s.height - em], { color: "muted" });
}
