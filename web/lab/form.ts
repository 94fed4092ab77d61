import { h, setText } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import { FieldList } from "./field-list.ts";
import type { Experiment, Field, FieldProblem, Values } from "./protocol.ts";
import { type Text, wordsFor } from "./words.ts";

/** What the form asks of the lab, about an experiment with some values. */
export interface FormHost {
  run(name: string, values: Values): void;
  /** Shows an experiment, even if its values are wrong. */
  open(name: string, values: Values): void;
  /** What the reader left in the form of each experiment. */
  readonly typed: Map<string, Values>;
  /** Runs a preset's trials in the free experiment. */
  runAsFree(name: string, values: Values): void;
  tellCost(name: string, values: Values): void;
  /** The fields that apply. */
  fieldsFor(name: string, values: Values): Promise<Field[]>;
}

/** Below this width the settings start folded, so that the plot is in view. */
const sideBySideFrom = 860;

/** The choice of an experiment, and its settings. */
export class Form {
  readonly element: HTMLElement;
  private readonly t: Text;
  private readonly host: FormHost;
  private readonly cards = new Map<Experiment, HTMLButtonElement>();
  private readonly question = h("p", { class: "hint lab-question" });
  private readonly examples: HTMLElement;
  private readonly fields: FieldList;
  private readonly problems = h("div", { class: "feedback", role: "alert" });
  private readonly cost = h("p", { class: "hint lab-cost", role: "status" });
  private readonly asFree: HTMLButtonElement;
  private readonly settings: HTMLDetailsElement;
  private experiment: Experiment | undefined;
  /** Resolves once the fields are those that go with the reader's choices. */
  private settled = Promise.resolve();

  constructor(t: Text, experiments: Experiment[], width: number, host: FormHost) {
    this.t = t;
    this.host = host;
    for (const experiment of experiments) {
      const { name } = experiment;
      const card = button(wordsFor(t, "title", name), () => this.choose(name), "button lab-choice");
      card.title = wordsFor(t, "question", name);
      this.cards.set(experiment, card);
    }
    // No form element: a sandbox without allow-forms would swallow its submit event.
    const run = (): Promise<void> => this.send("run");
    this.fields = new FieldList(t);
    this.fields.element.addEventListener(
      "keydown",
      ({ key, target }) => key === "Enter" && target instanceof HTMLInputElement && run(),
    );
    this.fields.element.addEventListener("input", () => {
      this.settled = this.settled.then(() => this.followChoices()).catch(() => {});
      this.send("tellCost");
    });
    this.examples = h("div", { class: "lab-examples", role: "group", "aria-label": t("lab.examples") });
    this.asFree = button(t("lab.asFree"), () => this.send("runAsFree"), "link");
    const content = h(
      "div",
      { class: "group" },
      this.problems,
      this.fields.element,
      this.cost,
      button(t("lab.run"), run, "button primary"),
      this.asFree,
      button(t("lab.defaults"), () => this.experiment && host.open(this.experiment.name, {}), "link"),
    );
    this.settings = h(
      "details",
      { class: "lab-settings", open: width >= sideBySideFrom },
      h("summary", {}, t("lab.settings")),
      content,
    );
    const choices = h(
      "div",
      { class: "lab-choices", role: "group", "aria-label": t("lab.experiments") },
      ...this.cards.values(),
    );
    this.element = h("div", { class: "lab-side" }, choices, this.question, this.examples, this.settings);
  }

  show(experiment: Experiment | undefined, fields: Field[]): void {
    const leavesAsFree = !experiment?.preset && this.asFree.matches(":focus");
    for (const [other, card] of this.cards) card.ariaPressed = String(other === experiment);
    if (experiment !== this.experiment) {
      this.keepTyped();
      this.experiment = experiment;
      setText(this.question, experiment ? wordsFor(this.t, "question", experiment.name) : "");
      this.examples.replaceChildren(
        ...(experiment?.examples ?? []).map(({ title, values }) =>
          button(title, () => experiment && this.host.run(experiment.name, values), "link"),
        ),
      );
      this.asFree.hidden = !experiment?.preset;
    }
    this.fields.show(fields);
    if (leavesAsFree) this.fields.focus();
  }

  showCost(cost: string): void {
    setText(this.cost, cost);
  }

  showProblems(problems: FieldProblem[]): void {
    this.problems.replaceChildren(...problems.map(({ text }) => h("p", {}, text)));
    this.fields.markInvalid(problems.map(({ name }) => name));
    if (problems.length > 0) this.settings.open = true;
  }

  /** For a reader who has just chosen Run, which may be a screen away from the message. */
  refuse(problems: FieldProblem[]): void {
    this.showProblems(problems);
    this.problems.scrollIntoView({ block: "nearest" });
  }

  private keepTyped(): void {
    if (this.experiment) this.host.typed.set(this.experiment.name, this.fields.changed());
  }

  private choose(name: string): void {
    this.keepTyped();
    this.host.open(name, this.host.typed.get(name) ?? {});
  }

  private async send(to: "run" | "runAsFree" | "tellCost"): Promise<void> {
    await this.settled;
    if (this.experiment) this.host[to](this.experiment.name, this.fields.changed());
  }

  /** A field that appears may bring another with it. */
  private async followChoices(): Promise<void> {
    const { experiment } = this;
    for (let differs = true; differs && experiment; ) {
      const fields = await this.host.fieldsFor(experiment.name, this.fields.values());
      differs = experiment === this.experiment && this.fields.offer(fields);
    }
  }
}
