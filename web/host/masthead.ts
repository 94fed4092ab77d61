import type { App } from "../app/app.ts";
import { h } from "../base/dom.ts";
import { icon } from "../base/icons.ts";
import type { Text } from "../base/ui-text.ts";
import { button } from "../base/widgets.ts";
import { changeOrReport } from "../controls/commands.ts";
import { languageMenu } from "../controls/language-menu.ts";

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
  const language = languageMenu(app, "tab", t("ui.language"));
  const switchTheme = (): void => changeOrReport(app, { theme: app.dark.value ? "light" : "dark" });
  const theme = button([icon("theme"), t("ui.switchTheme")], switchTheme, "tab");
  sections.querySelector(".door-more .menu")?.append(language, theme);
  sections.prepend(h("span", { class: "invitation" }, t("ui.invitation")));
  // The menu that the reader chose from has gone with the old controls.
  if (sections.dataset.chose !== undefined) {
    sections.querySelector<HTMLElement>(".door-more .opener")?.click();
    language.querySelector("select")?.focus();
  }
  delete sections.dataset.chose;
  language.addEventListener("change", () => (sections.dataset.chose = ""));
}
