import { h, setText } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import type { Shell } from "../controls/shell.ts";
import { claimsOf } from "./claims.ts";
import { PlotView } from "./plot.ts";
import type { Case, Statement, Target } from "./protocol.ts";
import type { Remote } from "./remote.ts";
import { type Text, textIn } from "./words.ts";

type Open = (chosen: Partial<Target>) => void;

/** The paper's statements, each with its claims and plots. */
export class StatementList {
  readonly element = h("div");
  private readonly views: StatementView[] = [];
  private readonly newView: (index: number) => StatementView;

  constructor(shell: Shell, coordinator: () => Remote | undefined, onOpen: Open) {
    const t = textIn(shell.language);
    this.newView = (index) => new StatementView(t, new PlotView(shell, coordinator, onOpen, index), onOpen);
  }

  async show(statements: Statement[]): Promise<void> {
    while (this.views.length < statements.length) {
      const view = this.newView(this.views.length);
      this.views.push(view);
      this.element.append(view.element);
    }
    this.element.hidden = statements.length === 0;
    await Promise.all(this.views.map((view, i) => view.show(statements[i])));
  }
}

/** It changes in place, so the focus stays while results stream in. */
class StatementView {
  readonly element: HTMLElement;
  private readonly t: Text;
  private readonly plot: PlotView;
  private readonly onOpen: Open;
  private readonly title = h("h3");
  private readonly claims = h("dl", { class: "lab-claims" });
  private readonly buttons: HTMLButtonElement[] = [];
  private readonly watch: HTMLElement;
  private cases: Case[] = [];

  constructor(t: Text, plot: PlotView, onOpen: Open) {
    this.t = t;
    this.plot = plot;
    this.onOpen = onOpen;
    this.watch = h("div", { class: "row lab-cases" }, h("span", { class: "hint" }, t("lab.watchWorst")));
    this.element = h("section", { class: "lab-statement" }, this.title, this.claims, plot.element, this.watch);
  }

  async show(statement: Statement | undefined): Promise<void> {
    this.element.hidden = !statement;
    if (!statement) return;
    const { title, claims, plots, cases } = statement;
    this.element.dataset.plots = String(plots);
    setText(this.title, title);
    this.claims.replaceChildren(...claimsOf(claims));
    this.cases = cases;
    this.watch.hidden = cases.length === 0;
    for (const [i, { label, replay }] of cases.entries()) {
      const opener = this.buttons[i] ?? this.addButton(i);
      setText(opener, label);
      opener.title = replay.lines.join("\n");
    }
    this.plot.element.hidden = plots === 0;
    await this.plot.show(this.t("lab.statementPlot", { title }));
  }

  private addButton(index: number): HTMLButtonElement {
    const open = (): void => {
      const chosen = this.cases[index];
      if (chosen) this.onOpen({ replay: chosen.replay });
    };
    this.buttons[index] = this.watch.appendChild(button(null, open));
    return this.buttons[index];
  }
}
