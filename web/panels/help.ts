import { h } from "../base/dom.ts";
import type { Key, Text } from "../base/ui-text.ts";
import { checkbox } from "../base/widgets.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { alwaysCurrent, group, hint, row } from "./elements.ts";

const terms = ["r", "phi", "discrepancy", "height", "t1", "t2", "t3"] as const;
/** Each key with the part that it needs, if any. */
const keys = [
  ["play"],
  ["step", "play"],
  ["back", "play"],
  ["reset", "play"],
  ["undo"],
  ["seed", "setup"],
  ["phase", "play"],
  ["mode", "modes"],
  ["speed", "sliders"],
  ["arrows", "play"],
  ["cursor"],
  ["choose"],
  ["escape"],
  ["remote"],
  ["prepare"],
] as const;

/** An entry of a list is "term: meaning". */
function list(t: Text, entries: [key: Key, part?: string | undefined][]): HTMLElement {
  const items = entries.flatMap(([key, part]) => {
    const [term = "", meaning = ""] = t(key).split(/\s*[:：]\s*(.*)/, 2);
    return [
      h("dt", { "data-part": part, translate: !/\p{L}{3}/u.test(term) && "no" }, term),
      h("dd", { "data-part": part }, meaning),
    ];
  });
  return h("dl", { class: "terms" }, ...items);
}

/** The manual opens in a tab of its own, so that the run stays. A sandbox may refuse that without a word. */
function manualLinks({ t, loader }: Shell): HTMLElement[] {
  if (!loader.manualUrl) return [];
  const refusal = h("p", { class: "hint", role: "status" });
  const link = (label: string, page: string): HTMLElement => {
    const url = loader.manualUrl + page;
    const element = h("a", { href: url, target: "_blank", class: "link" }, label);
    element.addEventListener("click", (event) => {
      if (window.parent === window) return;
      event.preventDefault();
      if (!window.open(url, "_blank")) refusal.textContent = t("ui.manual.blocked", { url });
    });
    return element;
  };
  return [row(link(t("ui.manual"), "index.html"), link(t("ui.manual.exercises"), "exercises.html")), refusal];
}

export function mountHelp(host: HTMLElement, shell: Shell): Mounted {
  const { t } = shell;
  const [label, letters] = checkbox(t("ui.letterKeys"), shell.letterKeys);
  letters.addEventListener("change", () => {
    shell.letterKeys = letters.checked;
  });
  // A guest leaves the arrows to its host.
  const usable = keys.filter(([key]) => shell.ownsPage || key !== "arrows");
  host.append(
    h("p", {}, t("ui.about")),
    ...manualLinks(shell),
    ...(shell.language.byModel ? [hint(t("ui.language.note"))] : []),
    group(
      t("ui.terms"),
      list(
        t,
        terms.map((term) => [`ui.term.${term}`]),
      ),
    ),
    group(
      t("ui.keys"),
      list(
        t,
        usable.map(([key, part]) => [`ui.key.${key}`, part]),
      ),
      label,
    ),
    hint(t("ui.credit")),
  );
  return alwaysCurrent;
}
