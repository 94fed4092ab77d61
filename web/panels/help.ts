import { h } from "../base/dom.ts";
import { type Key, t } from "../base/ui-text.ts";
import { checkbox } from "../base/widgets.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { alwaysCurrent, group, hint } from "./elements.ts";

const terms = ["r", "phi", "discrepancy", "height", "t1", "t2", "t3"] as const;
const keys = ["play", "step", "back", "reset", "seed", "phase", "mode", "speed", "cursor", "choose"] as const;

/** An entry of a list is "term: meaning". */
function list(entries: Key[]): HTMLElement {
  const items = entries.flatMap((key) => {
    const [term = "", ...meaning] = t(key).split(": ");
    return [h("dt", {}, term), h("dd", {}, meaning.join(": "))];
  });
  return h("dl", { class: "terms" }, ...items);
}

export function mountHelp(host: HTMLElement, shell: Shell): Mounted {
  const [label, letters] = checkbox(t("ui.letterKeys"), shell.letterKeys);
  letters.addEventListener("change", () => {
    shell.letterKeys = letters.checked;
  });
  host.append(
    h("p", {}, t("ui.about")),
    group(t("ui.terms"), list(terms.map((term) => `ui.term.${term}` as const))),
    group(t("ui.keys"), list(keys.map((key) => `ui.key.${key}` as const)), label),
    hint(t("ui.credit")),
  );
  return alwaysCurrent;
}
