import type { Shell } from "../controls/shell.ts";

interface Draft {
  box: HTMLTextAreaElement;
  /** The setting that the box was last brought up to date with. */
  setting: string;
}

const drafts = new WeakMap<Shell["figure"], Map<string, Draft>>();

/** Carries typed text over when the controls are built anew for another language. Call it after the box is first filled. */
export function keepDraft(shell: Shell, name: "loads" | "edges", box: HTMLTextAreaElement): void {
  const ofFigure = drafts.get(shell.figure) ?? new Map<string, Draft>();
  drafts.set(shell.figure, ofFigure);
  const before = ofFigure.get(name);
  if (before?.setting === shell.setting(name)) box.value = before.box.value;
  shell.figure.settingsInfo.watch(() => ofFigure.set(name, { box, setting: shell.setting(name) }));
}
