import { h, setText } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import { controlFor, type FieldControl } from "./fields.ts";
import type { Experiment, Field, FieldProblem, Values } from "./protocol.ts";
import { type Text, wordsFor } from "./words.ts";

type Ask = (name: string, values: Values) => void;

/** Below this width the settings start folded, so that the plot is in view. */
const sideBySideFrom = 860;

/** The choice of an experiment, and its settings. */
export class Form {
  readonly element: HTMLElement;
  private readonly t: Text;
  private readonly cards = new Map<Experiment, HTMLButtonElement>();
  private readonly fields = h("div", { class: "lab-fields" });
  private readonly problems = h("div", { class: "feedback", role: "alert" });
  private readonly cost = h("p", { class: "hint lab-cost", role: "status" });
  private readonly settings: HTMLDetailsElement;
  private readonly controls = new Map<Field, FieldControl>();
  private experiment: Experiment | undefined;

  constructor(t: Text, experiments: Experiment[], width: number, onRun: Ask, onChange: Ask) {
    this.t = t;
    for (const experiment of experiments) {
      const { name } = experiment;
      const label = [h("strong", {}, wordsFor(t, "title", name)), h("span", {}, wordsFor(t, "question", name))];
      this.cards.set(
        experiment,
        button(label, () => onRun(name, {}), "button lab-choice"),
      );
    }
    // No form element: a sandbox without allow-forms would swallow its submit event.
    const run = (): void => this.experiment && onRun(this.experiment.name, this.changed());
    this.fields.addEventListener(
      "keydown",
      ({ key, target }) => key === "Enter" && target instanceof HTMLInputElement && run(),
    );
    this.fields.addEventListener("input", () => this.experiment && onChange(this.experiment.name, this.changed()));
    const content = h(
      "div",
      { class: "group" },
      this.fields,
      this.problems,
      this.cost,
      button(t("lab.run"), run, "button primary"),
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
    this.element = h("div", { class: "lab-side" }, choices, this.settings);
  }

  show(experiment: Experiment | undefined, values: Values): void {
    for (const [other, card] of this.cards) card.ariaPressed = String(other === experiment);
    if (experiment !== this.experiment) {
      this.experiment = experiment;
      this.controls.clear();
      this.fields.replaceChildren(...(experiment?.fields ?? []).map((field) => this.add(field)));
    }
    for (const [field, control] of this.controls) control.write(values[field.name] ?? field.default);
  }

  showCost(cost: string): void {
    setText(this.cost, cost);
  }

  showProblems(problems: FieldProblem[]): void {
    this.problems.replaceChildren(...problems.map(({ text }) => h("p", {}, text)));
    for (const [field, control] of this.controls) {
      control.input.ariaInvalid = problems.some(({ name }) => name === field.name) ? "true" : null;
    }
    if (problems.length > 0) this.settings.open = true;
  }

  private add(field: Field): HTMLElement {
    const control = controlFor(this.t, field);
    this.controls.set(field, control);
    return control.element;
  }

  private changed(): Values {
    const changed = [...this.controls].filter(([field, control]) => control.read() !== field.default);
    return Object.fromEntries(changed.map(([field, control]) => [field.name, control.read()]));
  }
}
