/** The panel Rule. Go reads and tries the text; see internal/stage/session/rules.go. */
import { h, messageOf } from "../base/dom.ts";
import type { Mount } from "../controls/shell.ts";
import { RulePanel } from "./panel.ts";
import css from "./rule.css";

export const mount: Mount = (host, shell) => {
  shell.adopt(css);
  shell.figure.ask("rules").then(
    (named) => shell.lifetime.aborted || new RulePanel(host, shell, named),
    (error: unknown) => host.append(h("p", { class: "feedback", role: "alert" }, messageOf(error))),
  );
  return { setShown: () => {} };
};
