import { h } from "../base/dom.ts";
import { type Feedback, labelled, select } from "../base/widgets.ts";
import { change } from "../controls/commands.ts";
import type { Shell } from "../controls/shell.ts";

const goals = ["t3", "perfect", "discrepancy", "never"] as const;

/** The setting `until`: a menu, and a number for the goal that needs one. */
export function untilControls(shell: Shell, feedback: Feedback): HTMLElement[] {
  const { t } = shell;
  const menu = select(goals.map((goal) => [goal, t(`ui.until.${goal}`)]));
  const most = h("input", { type: "text", name: "most", inputmode: "numeric", autocomplete: "off", value: "2" });
  const mostField = labelled(t("ui.until.most"), most);
  menu.name = "until";
  const apply = (): void => {
    mostField.hidden = menu.value !== "discrepancy";
    feedback.on(change(shell, { until: mostField.hidden ? menu.value : `discrepancy:${most.value}` }), most);
  };
  menu.addEventListener("change", apply);
  most.addEventListener("change", apply);
  let shown = "";
  shell.figure.settingsInfo.watch(({ values: { until = "" } }) => {
    if (until === shown) return;
    shown = until;
    const [goal = "", number] = until.split(":");
    [menu.value, most.value, mostField.hidden] = [goal, number ?? most.value, number === undefined];
  });
  return [labelled(t("ui.until"), menu), mostField];
}
