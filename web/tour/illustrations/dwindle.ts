/** The tokens that are left after every n steps, for three sizes. */
import type { Dwindle } from "../../generated/illustrations.ts";
import { scattered } from "./points.ts";
import { type Box, color, type Sketch, stroke } from "./sketch.ts";

export function dwindle(s: Sketch, { rounds, runs }: Dwindle): void {
  const { em } = s;
  const rowHeight = (s.height - 2 * em) / runs.length;
  for (let round = 0; round <= rounds; round++) {
    const { middle, width } = s.column(round, rounds + 1);
    const size = Math.min(width - 0.7 * em, rowHeight - 3.2 * em);
    const note = { color: "muted", size: 0.85, width: width - 0.4 * em, room: width };
    const title = round === 0 ? s.t("illustration.start") : s.t("illustration.rounds", { rounds: round });
    s.text(title, [middle, 0.9 * em], { size: 0.9, room: width });
    for (const [row, { n, left, kept }] of runs.entries()) {
      const [tokens, share] = [left[round], kept[round - 1]];
      if (tokens === undefined) continue;
      const box = { x: middle - size / 2, y: 2 * em + row * rowHeight, width: size, height: size };
      drawTokensLeft(s, box, tokens);
      const below = box.y + size + 0.85 * em;
      s.text(tokens ? s.t.count(tokens) : s.t("illustration.done"), [middle, below], {
        bold: true,
        room: width,
        color: tokens ? "pair" : "band",
      });
      if (share) s.text(s.t("illustration.dwindle.kept", { share }), [middle, below + 1.2 * em], note);
      if (round === 0) s.text(s.t("illustration.dwindle.tokens"), [middle, below + 1.2 * em], note);
      // In narrow columns the notes beside it may take two lines.
      const lower = width < 6 * em ? 3.3 * em : 2.4 * em;
      if (round === 0 && rowHeight - size >= lower + 1.6 * em)
        s.text(`n = ${s.t.count(n)}`, [box.x, below + lower], { color: "muted", size: 0.85, anchor: "start" });
    }
  }
}

/** A square with a dot for each token, or a tick for none. */
export function drawTokensLeft(s: Sketch, box: Box, dots: number): void {
  const { x, y, width } = box;
  s.rect(box, { fill: dots ? color("well", 0.6) : color("band", 0.2), rx: 6 });
  if (dots === 0) s.text("✓", [x + width / 2, y + width / 2], { color: "band", bold: true, size: 1.8 });
  const inside = (start: number, share: number): string => (start + width * (0.06 + 0.88 * share)).toFixed(1);
  const moves = Array.from({ length: dots }, (_, i) => scattered(i)).map(
    ([u, v]) => `M${inside(x, u)} ${inside(y, v)}h0`,
  );
  const size = Math.min(0.4 * s.em, Math.max(0.6, (0.2 * width) / dots ** 0.33));
  s.path(moves.join(""), { ...stroke("pair", size), "stroke-linecap": "round" });
}
