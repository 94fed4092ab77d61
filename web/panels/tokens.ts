import { h, setText, setUnavailable } from "../base/dom.ts";
import { nameOf, type Text } from "../base/ui-text.ts";
import { button, Feedback, labelled } from "../base/widgets.ts";
import { change, send } from "../controls/commands.ts";
import { lazy } from "../controls/lazy-part.ts";
import { settingInput } from "../controls/setting-input.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { tokenModes } from "../stage/fields.ts";
import type { Brief } from "../types.ts";
import { group, hint, menu, row, toolButton } from "./elements.ts";

export function mountTokens(host: HTMLElement, shell: Shell): Mounted {
  const { t } = shell;
  const feedback = new Feedback();
  const advice = hint();
  const headings = (["mode", "node", "height", "normalized", "moves"] as const).map((name) =>
    h("th", { scope: "col" }, t(`ui.column.${name}`)),
  );
  const rows = h("tbody");
  const plotHost = h("div");
  const plot = lazy(plotHost, shell, async () => (await shell.loader.part("charts")).mountTrail);
  const details = h(
    "div",
    { class: "group followed", hidden: true },
    h("table", {}, h("thead", {}, h("tr", {}, ...headings)), rows),
    button(t("ui.nextTouch"), () => send(shell, "nextTouch")),
    plotHost,
  );
  const stop = button(t("ui.unfollow"), () => feedback.on(change(shell, { follow: null })));
  host.append(
    row(labelled(t("ui.follow"), settingInput(shell, "follow", feedback)), stop),
    feedback.element,
    advice,
    details,
    menu(shell, "color", feedback),
    picking(shell),
  );

  let shown = false;
  let drawn = "";
  const show = (): void => {
    const follow = shell.figure.runInfo.value?.state.follow ?? null;
    details.hidden = !follow;
    advice.hidden = Boolean(follow);
    setUnavailable(stop, !follow);
    plot.setShown(shown && Boolean(follow));
    if (!shown || JSON.stringify(follow) === drawn) return;
    drawn = JSON.stringify(follow);
    rows.replaceChildren(...whereabouts(t, follow));
  };
  shell.figure.runInfo.watch(show);
  shell.figure.settingsInfo.watch(({ hasIdentities, mode }) =>
    setText(advice, hasIdentities ? t("ui.followHint") : mode),
  );
  return {
    setShown(next: boolean): void {
      shown = next;
      show();
    },
  };
}

function whereabouts(t: Text, follow: Brief["follow"]): HTMLElement[] {
  return tokenModes.flatMap((mode) => {
    const at = follow?.modes[mode];
    if (!at) return [];
    const cells = [at.node, at.height, at.normalized, at.moves].map((value) => h("td", {}, t.count(value)));
    return [h("tr", {}, h("th", { scope: "row" }, nameOf(t, "mode", mode)), ...cells)];
  });
}

function picking(shell: Shell): HTMLElement {
  const { t } = shell;
  const feedback = new Feedback();
  const advice = hint();
  const tool = toolButton(shell, "pick");
  const [u, v] = [
    h("input", { type: "text", inputmode: "numeric" }),
    h("input", { type: "text", inputmode: "numeric" }),
  ];
  const balance = button(t("ui.balance"), () => feedback.on(shell.figure.act("balance", { u: u.value, v: v.value })));
  for (const field of [u, v]) {
    field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      const other = field === u ? v : u;
      if (other.value.trim() === "") other.focus();
      else balance.click();
    });
  }
  shell.figure.settingsInfo.watch(({ hasPairs }) => {
    setText(advice, t(hasPairs ? "ui.pickHint" : "ui.noPairs"));
    setUnavailable(tool, !hasPairs);
    setUnavailable(balance, !hasPairs);
  });
  const byNumber = row(labelled(t("ui.u"), u), labelled(t("ui.v"), v), balance);
  return group(t("ui.pickPair"), advice, row(tool), byNumber, feedback.element);
}
