import { h } from "../base/dom.ts";
import { icon } from "../base/icons.ts";
import type { Text } from "../base/ui-text.ts";
import { select } from "../base/widgets.ts";
import languages from "../generated/languages.json";
import { changeOrReport } from "./commands.ts";
import type { Shell } from "./shell.ts";

/** Each language's code, and its name in that language. */
export function languageOptions(t: Text): [code: string, label: string][] {
  return languages.map(({ code, name, byModel }) => [code, byModel ? t("ui.language.byModel", { name }) : name]);
}

/** A globe, which a reader of any language can find. An unseen menu lies over it. */
export function languageMenu(shell: Shell, className = "icon-button", label = ""): HTMLElement {
  const { t } = shell;
  const menu = select(languageOptions(t));
  menu.value = shell.language.code;
  menu.title = menu.ariaLabel = t("ui.language");
  menu.addEventListener("change", () => {
    changeOrReport(shell, { lang: menu.value });
    // A language that loads gets a new menu. One that does not must be there to choose again.
    menu.value = shell.language.code;
  });
  return h("div", { class: `language-menu ${className}` }, icon("language"), label, menu);
}
