import type { App } from "../app/app.ts";
import { checkbox } from "../app/controls.ts";
import { h } from "../app/dom.ts";
import type { Mounted } from "../app/parts.ts";
import { type Key, t } from "../app/words.ts";
import { alwaysCurrent, group, hint } from "./pieces.ts";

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

export function mountHelp(host: HTMLElement, app: App): Mounted {
  const [label, letters] = checkbox(t("ui.letterKeys"), app.letterKeys);
  letters.addEventListener("change", () => {
    app.letterKeys = letters.checked;
  });
  host.append(
    h("p", {}, t("ui.about")),
    group(t("ui.terms"), list(terms.map((term) => `ui.term.${term}` as const))),
    group(t("ui.keys"), list(keys.map((key) => `ui.key.${key}` as const)), label),
    hint(t("ui.credit")),
  );
  return alwaysCurrent;
}
