/** Controls that look and act the same in the shell and in its parts. */
import { type Child, h, messageOf } from "./dom.ts";
import { type IconName, icon } from "./icons.ts";

export function button(label: Child | Child[], onClick: () => unknown, className = "button"): HTMLButtonElement {
  const element = h("button", { type: "button", class: className }, ...[label].flat());
  element.addEventListener("click", () => element.ariaDisabled === "true" || onClick());
  return element;
}

export function iconButton(name: IconName, label: string, onClick: () => unknown): HTMLButtonElement {
  const element = button(icon(name), onClick, "icon-button");
  element.title = element.ariaLabel = label;
  return element;
}

export function labelled(label: string, control: HTMLElement): HTMLLabelElement {
  return h("label", { class: "field" }, h("span", {}, label), control);
}

export function checkbox(label: string, checked: boolean): [HTMLLabelElement, HTMLInputElement] {
  const input = h("input", { type: "checkbox", checked });
  return [h("label", { class: "check" }, input, label), input];
}

export function select(options: readonly (readonly [value: string, label: string])[]): HTMLSelectElement {
  return h("select", {}, ...options.map(([value, label]) => h("option", { value }, label)));
}

/** A row of radio buttons that looks like one switch. */
export interface Segments {
  element: HTMLElement;
  inputs: HTMLInputElement[];
  show(value: string): void;
}

export function segments(
  name: string,
  label: string,
  options: readonly (readonly [value: string, label: string])[],
  onChoose: (value: string) => unknown,
): Segments {
  const element = h("div", { class: "segments", role: "radiogroup", "aria-label": label });
  const inputs = options.map(([value, text]) => {
    const input = h("input", { type: "radio", name, value });
    input.addEventListener("change", () => onChoose(value));
    element.append(h("label", {}, input, h("span", {}, text)));
    return input;
  });
  const show = (value: string): void => {
    for (const input of inputs) input.checked = input.value === value;
  };
  return { element, inputs, show };
}

/** A line beside some controls that says why their latest command was refused. */
export class Feedback {
  readonly element = h("p", { class: "feedback", role: "alert" });
  private blamed: HTMLElement | undefined;

  /** Resolves to whether the command went through. */
  async on(command: Promise<unknown>, control?: HTMLElement): Promise<boolean> {
    const problem = await command.then(() => "", messageOf);
    this.show(problem, control);
    return !problem;
  }

  /** Takes back the message, if it is about this control. */
  clearFor(control: HTMLElement): void {
    if (this.blamed === control) this.show("");
  }

  private show(problem: string, control?: HTMLElement): void {
    this.blamed?.removeAttribute("aria-invalid");
    this.blamed = problem ? control : undefined;
    this.blamed?.setAttribute("aria-invalid", "true");
    this.element.textContent = problem;
  }
}
