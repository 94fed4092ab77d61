import { h, hasFocus, setText } from "../base/dom.ts";
import { count } from "../base/format.ts";
import { t } from "../base/ui-text.ts";
import type { RunInfo } from "../stage/protocol.ts";
import { send } from "./commands.ts";
import { Range } from "./range.ts";
import type { Shell } from "./shell.ts";

const milestones = ["t1", "t2", "t3"] as const;
/** Marks closer than this many pixels share a label. */
const labelPixels = 44;

export function timeline(shell: Shell): HTMLElement {
  const range = new Range(t("ui.timeline"), (step) => send(shell, "seek", String(step)));
  const marks = h("div", { class: "marks", "aria-hidden": "true" });
  const end = h("span", { class: "timeline-end", "aria-hidden": "true" });
  let drawn = "";
  const show = ({ timeline: line, state }: RunInfo): void => {
    // A screen reader reads out every change of a focused slider.
    if (state.playing && hasFocus(range.input)) return;
    const known = milestones.flatMap((name) =>
      line[name] === null ? [] : [`${t(`ui.${name}`)} = ${count(line[name])}`],
    );
    range.input.step = String(line.stride);
    range.show(line.wanted, line.end, [t("ui.atStep", { t: line.wanted }), ...known].join("; "));
    const key = [known, line.end, width].join();
    if (range.held || key === drawn) return;
    drawn = key;
    range.input.title = known.join("\n");
    setText(end, count(line.end));
    marks.replaceChildren(...marksOf(line, width));
  };
  let width = 0;
  new ResizeObserver(([entry]) => {
    width = entry?.contentRect.width ?? 0;
    if (shell.figure.runInfo.value) show(shell.figure.runInfo.value);
  }).observe(marks);
  shell.figure.runInfo.watch(show);
  const track = h("div", { class: "track" }, marks, range.input);
  return h("div", { class: "timeline", "data-part": "timeline" }, track, end);
}

function marksOf(line: RunInfo["timeline"], width: number): HTMLElement[] {
  const reached = milestones.flatMap((name) => (line[name] === null ? [] : [{ name, at: line[name] / line.end }]));
  let label: { element: HTMLElement; at: number } | undefined;
  return reached
    .sort((a, b) => a.at - b.at)
    .map(({ name, at }) => {
      const mark = h("span", { class: "mark", "data-mark": name });
      mark.style.left = `${100 * at}%`;
      if (label && (at - label.at) * width < labelPixels) {
        label.element.append(` ${t(`ui.${name}`)}`);
      } else {
        label = { element: mark.appendChild(h("span", {}, t(`ui.${name}`))), at };
      }
      return mark;
    });
}
