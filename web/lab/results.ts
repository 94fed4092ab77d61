import { h, setText } from "../base/dom.ts";
import type { Shell } from "../controls/shell.ts";
import { claimsOf } from "./claims.ts";
import { exportControls } from "./exports.ts";
import { commandField, Opener } from "./opener.ts";
import { PlotView } from "./plot.ts";
import type { Plan, Replay, Report, Target } from "./protocol.ts";
import type { Remote } from "./remote.ts";
import { StatementList } from "./statements.ts";
import { TableView } from "./table.ts";
import { TrialList } from "./trials.ts";
import { type Text, textIn } from "./words.ts";

/** The card with the plot and the tables. */
export class Results {
  readonly element: HTMLElement;
  private readonly t: Text;
  private readonly headline = h("h2");
  private readonly placeholder = h("p", { class: "lab-placeholder hint" });
  private readonly claims = h("dl", { class: "lab-claims" });
  private readonly notes = h("p", { class: "lab-notes" });
  private readonly command: HTMLTextAreaElement;
  private readonly plot: PlotView;
  private readonly statements: StatementList;
  private readonly table: TableView;
  private readonly trials: TrialList;
  private readonly opener: Opener;
  /** What needs a finished trial. */
  private readonly filled: HTMLElement[];
  private coordinator: Remote | undefined;

  constructor(shell: Shell, status: HTMLElement) {
    const t = textIn(shell.language);
    this.t = t;
    this.command = commandField(t("lab.terminal"));
    const open = (chosen: Partial<Target>): void => {
      this.replayOf(chosen)
        .then((found) => this.opener.open(found))
        .catch((error: unknown) => shell.report(error));
    };
    this.opener = new Opener(shell);
    this.plot = new PlotView(shell, () => this.coordinator, open);
    this.statements = new StatementList(shell, () => this.coordinator, open);
    this.table = new TableView(t, t("lab.summary"), open);
    this.trials = new TrialList(t, open);
    const [buttons, link] = exportControls(shell, () => this.coordinator);
    const terminal = h("details", {}, h("summary", {}, t("lab.terminal")), this.command);
    const body = h(
      "div",
      { class: "group" },
      this.plot.element,
      this.statements.element,
      this.opener.element,
      this.claims,
      this.notes,
      this.table.element,
      this.trials.element,
      terminal,
    );
    const head = h("div", { class: "lab-head" }, h("div", {}, this.headline, status), buttons);
    this.filled = [buttons, body];
    this.element = h("div", { class: "lab-results" }, head, link, this.placeholder, body);
  }

  /** Empties the card, and says why it is empty. */
  clear(title: string, reason: string): void {
    this.coordinator = undefined;
    this.setFilled(false);
    this.opener.element.hidden = true;
    setText(this.headline, title);
    setText(this.placeholder, reason);
  }

  begin(coordinator: Remote, plan: Plan): void {
    this.coordinator = coordinator;
    if (plan.cost) setText(this.placeholder, `${plan.cost} ${this.placeholder.textContent}`);
    this.command.value = plan.command;
    this.trials.begin(coordinator, plan.settings);
  }

  async show(report: Report): Promise<void> {
    this.setFilled(true);
    setText(this.headline, report.headline);
    setText(this.notes, [...report.notes, this.t("lab.clickHint")].join(" "));
    this.claims.hidden = report.claims.length === 0;
    this.claims.replaceChildren(...claimsOf(report.claims));
    this.table.show(report.table);
    this.trials.refresh();
    this.plot.element.hidden = this.table.element.hidden = report.statements.length > 0;
    await this.statements.show(report.statements);
    await this.plot.show(this.t("lab.plotLabel", { headline: report.headline }));
  }

  private async replayOf(chosen: Partial<Target>): Promise<Replay | null> {
    return chosen.replay ?? (await this.coordinator?.call("replay", chosen)) ?? null;
  }

  private setFilled(filled: boolean): void {
    this.placeholder.hidden = filled;
    for (const element of this.filled) element.hidden = !filled;
  }
}
