import { h, hasFocus, setText } from "../base/dom.ts";
import { textLookup } from "../base/language.ts";
import { button } from "../base/widgets.ts";
import entries from "../generated/text/history.json";
import { send } from "./commands.ts";
import type { Shell } from "./shell.ts";

/** What a trial from the lab shows, and the ways on from it. It has a row of its own, so as to cover none of that. */
export function trialNotice(shell: Shell): HTMLElement {
  const t = textLookup(entries, shell.language);
  const focus = (selector: string): void => shell.root.querySelector<HTMLElement>(selector)?.focus();
  const backToLab = (): void => {
    shell.lab.set({ ...shell.lab.value, lab: "" });
    focus(".lab > button");
  };
  const words = h("span");
  const ways = [
    button(t("history.backToLab"), backToLab, "link"),
    button(t("history.backToRun"), () => send(shell, "leave"), "link"),
    button(t("history.keepRun"), () => send(shell, "leave", { keep: true }), "link"),
  ];
  const element = h("div", { class: "trial-notice", hidden: true }, words, h("div", {}, ...ways));
  shell.figure.runInfo.watch(({ history }) => {
    if (!history.trial && ways.some(hasFocus)) focus(".touch");
    element.hidden = !history.trial;
    if (setText(words, history.trial ? history.notice : "") && history.trial) shell.announce(history.notice);
  });
  return element;
}
