/** What the panels are put together from. */

import { type Child, h } from "../base/dom.ts";
import { nameOf } from "../base/ui-text.ts";
import { button, type Feedback, labelled, select } from "../base/widgets.ts";
import { change, send } from "../controls/commands.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { params } from "../stage/fields.ts";

/** For a panel that costs nothing while it is closed. */
export const alwaysCurrent: Mounted = { setShown: () => {} };

export function group(title: string, ...children: Child[]): HTMLElement {
  return h("div", { class: "group" }, h("h3", {}, title), ...children);
}

export function hint(text = ""): HTMLElement {
  return h("p", { class: "hint" }, text);
}

export function row(...children: Child[]): HTMLElement {
  return h("div", { class: "row" }, ...children);
}

/** What a menu shows while a setting that the user wrote replaces its choices. */
const ownChoices = {
  start: { setting: "loads", label: "ui.ownLoads" },
  graph: { setting: "edges", label: "ui.ownGraph" },
} as const;

export function menu(
  shell: Shell,
  name: "start" | "process" | "overlay" | "color" | "still" | "graph",
  feedback: Feedback,
): HTMLLabelElement {
  const { t } = shell;
  const control = select(params[name].choices.map((value) => [value, nameOf(t, name, value)]));
  const own = name === "start" || name === "graph" ? ownChoices[name] : undefined;
  if (own) control.append(h("option", { value: "", disabled: true, hidden: true }, t(own.label)));
  control.name = name;
  const show = (values: Record<string, string>): void => {
    control.value = own && values[own.setting] ? "" : (values[name] ?? "");
  };
  control.addEventListener("change", async () => {
    const accepted = await feedback.on(change(shell, { [name]: control.value }));
    if (!accepted && shell.figure.settingsInfo.value) show(shell.figure.settingsInfo.value.values);
  });
  shell.figure.settingsInfo.watch(({ values }) => show(values));
  return labelled(t(`ui.${name}`), control);
}

/** On a phone a panel lies below the picture, so what a button has done to the run would go unseen. */
export function showResult(shell: Shell): void {
  shell.root.querySelector(".surface")?.scrollIntoView({ block: "nearest" });
}

/** Switches what a click or Enter on the picture does, and sends the focus there. */
export function toolButton(shell: Shell, tool: "pick" | "edit" | "edges"): HTMLButtonElement {
  const { t } = shell;
  const element = button(t(`ui.tool.${tool}`), () => {
    const on = element.ariaPressed !== "true";
    send(shell, "tool", { tool: on ? tool : "follow" });
    if (on) shell.root.querySelector<HTMLElement>(".touch")?.focus();
  });
  shell.figure.runInfo.watch((info) => {
    element.ariaPressed = String(info.tool === tool);
  });
  return element;
}
