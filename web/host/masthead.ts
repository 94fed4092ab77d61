import type { App } from "../app/app.ts";
import { h } from "../base/dom.ts";
import type { Text } from "../base/ui-text.ts";
import { button, iconButton } from "../base/widgets.ts";
import { changeOrReport } from "../controls/commands.ts";
import { languageMenu } from "../controls/language-menu.ts";
import { withStorage } from "./storage.ts";

const invitedKey = "evenout.invited";

/** Puts what assets/page.html says in English into the language of its figure. */
export function wordDocument(t: Text): void {
  document.documentElement.lang = t.language.locale;
  document.title = t("ui.title");
  document.querySelector('meta[name="description"]')?.setAttribute("content", t("ui.description"));
  document.querySelector(".tagline")?.replaceChildren(t("ui.tagline"));
  document.querySelector(".sections")?.setAttribute("aria-label", t("ui.sections"));
}

export function fillMasthead(app: App, sections: HTMLElement): void {
  const { t } = app;
  const menu = languageMenu(app);
  document.querySelector(".invitation")?.remove();
  sections.append(
    menu,
    iconButton("theme", t("ui.switchTheme"), () => changeOrReport(app, { theme: app.dark.value ? "light" : "dark" })),
  );
  // The menu that the reader chose from has gone with the old controls.
  if (sections.dataset.chose !== undefined) menu.querySelector("select")?.focus();
  delete sections.dataset.chose;
  menu.addEventListener("change", () => (sections.dataset.chose = ""));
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
