import { h, hasFocus } from "../base/dom.ts";
import type { Markup } from "../base/markup-tree.ts";
import { button, select } from "../base/widgets.ts";
import type { Shell } from "../controls/shell.ts";
import type { Facts } from "./scene.ts";
import type { Text } from "./words.ts";

/** The facts that have a plain name. The others can be typed. */
const offered = [
  "n",
  "m",
  "average",
  "r",
  "delta",
  "t",
  "phi",
  "discrepancy",
  "max",
  "min",
  "u",
  "v",
  "u.before",
  "v.before",
  "u.after",
  "v.after",
  "moved",
  "t1",
  "t2",
  "t3",
] as const;

/** A page's text as the player sets it, and the facts that it may quote. */
export class Preview {
  readonly element: HTMLElement;
  readonly facts: HTMLElement;

  private readonly shell: Shell;
  private readonly t: Text;
  private readonly choices = select([]);

  constructor(shell: Shell, t: Text, insert: (fact: string) => void) {
    const { choices } = this;
    this.shell = shell;
    this.t = t;
    this.element = h("div", {
      class: "author-preview",
      role: "group",
      "aria-label": t("author.preview"),
      hidden: true,
    });
    choices.ariaLabel = t("author.facts");
    const insertChosen = (): void => insert(`{${choices.value}}`);
    this.facts = h("div", { class: "author-facts" }, choices, button(t("author.insertFact"), insertChosen));
  }

  async show(content: Markup[], facts: Facts): Promise<void> {
    const { shell, choices, element, t } = this;
    const tour = await shell.loader.part("tour");
    element.hidden = content.length === 0;
    element.replaceChildren(tour.prose(shell, content, facts));
    if (hasFocus(choices)) return;
    const chosen = choices.value || "m";
    const optionOf = (name: (typeof offered)[number]): HTMLElement => {
      const label = t("author.fact", { name: t(`author.fact.${name}`), value: facts[name] ?? "…" });
      return h("option", { value: name, selected: name === chosen }, label);
    };
    choices.replaceChildren(...offered.map(optionOf));
  }
}
