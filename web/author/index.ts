/** The panel in which a lecturer makes a lesson, and hands it out. Go edits the text; see internal/lesson/draft. */
import type { Shell } from "../controls/shell.ts";
import css from "./author.css";
import { Draft } from "./draft.ts";
import { Panel } from "./panel.ts";

const panels = new WeakMap<Shell, Panel>();

/** A change of language builds the panel anew, around the same draft. */
function panelOf(shell: Shell, draft?: Draft): Panel {
  const known = panels.get(shell);
  if (known && !draft) return known;
  const panel = new Panel(shell, draft ?? new Draft(shell));
  panels.set(shell, panel);
  const renew = (): void => panelOf(shell, panel.draft).replace(panel);
  shell.lifetime.addEventListener("abort", () => queueMicrotask(renew));
  shell.adopt(css);
  return panel;
}

export function openPanel(shell: Shell): Promise<void> {
  return panelOf(shell).open();
}

export function addPage(shell: Shell): Promise<void> {
  return panelOf(shell).addPage();
}
