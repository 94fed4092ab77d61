import type { App } from "../app/app.ts";
import { h } from "../base/dom.ts";
import { t } from "../base/ui-text.ts";
import { button, iconButton } from "../base/widgets.ts";
import { changeOrReport } from "../controls/commands.ts";
import { withStorage } from "./storage.ts";

const invitedKey = "evenout.invited";

export function fillMasthead(app: App, sections: HTMLElement): void {
  sections.append(
    iconButton("theme", t("ui.switchTheme"), () => changeOrReport(app, { theme: app.dark.value ? "light" : "dark" })),
  );
  if (withStorage(() => localStorage.getItem(invitedKey))) return;
  const forget = (): void => {
    invitation.remove();
    withStorage(() => localStorage.setItem(invitedKey, "1"));
  };
  const invitation = h(
    "div",
    { class: "invitation" },
    button(t("ui.invitation"), () => sections.querySelector<HTMLElement>(".tab-tour")?.click(), "link"),
    iconButton("close", t("ui.noThanks"), forget),
  );
  sections.before(invitation);
  app.figure.settingsInfo.watch(({ values }) => values.tour !== "0" && invitation.isConnected && forget());
}
