import { h, hasFocus } from "../base/dom.ts";
import type { Markup } from "../base/markup-tree.ts";
import { button, select } from "../base/widgets.ts";
import { refreshing } from "../controls/refresh.ts";
import type { Shell } from "../controls/shell.ts";
import type { Text } from "./words.ts";

const refreshMilliseconds = 100;
const forFactsAlone = {
  relies: [],
  script: { options: [], answers: [], actions: 0, done: "", illustration: "" },
  work: { place: "", guess: 0, inputs: {}, actionsEnded: 0, replayed: false },
  activity: { acting: false, waiting: false },
};

/** A page's text as the player sets it, and the facts that it may quote. Both follow the run on show. */
export class Preview {
  readonly element: HTMLElement;
  readonly facts: HTMLElement;

  private readonly shell: Shell;
  private readonly choices = select([]);
  private readonly drawing: ReturnType<typeof refreshing>;
  private content: Markup[] = [];

  constructor(shell: Shell, t: Text, insert: (fact: string) => void) {
    const { choices } = this;
    this.shell = shell;
    this.element = h("div", {
      class: "author-preview",
      role: "group",
      "aria-label": t("author.preview"),
      hidden: true,
    });
    choices.ariaLabel = t("author.facts");
    const insertChosen = (): void => insert(choices.value);
    this.facts = h("div", { class: "author-facts" }, choices, button(t("author.insertFact"), insertChosen));
    this.drawing = refreshing(shell, refreshMilliseconds, () => this.draw());
  }

  show(content: Markup[]): void {
    this.content = content;
    this.drawing.setShown(true);
  }

  rest(): void {
    this.drawing.setShown(false);
  }

  private async draw(): Promise<void> {
    const { shell, choices, element } = this;
    const [tour, { facts }] = await Promise.all([
      shell.loader.part("tour"),
      shell.figure.ask("evidence", forFactsAlone),
    ]);
    element.hidden = this.content.length === 0;
    element.replaceChildren(tour.prose(shell, this.content, facts));
    if (hasFocus(choices)) return;
    const chosen = choices.value || "{m}";
    const optionOf = ([name, value]: [string, string]): HTMLElement =>
      h("option", { value: `{${name}}`, selected: `{${name}}` === chosen }, `{${name}} = ${value}`);
    choices.replaceChildren(...Object.entries(facts).map(optionOf));
  }
}
