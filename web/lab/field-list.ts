import { h } from "../base/dom.ts";
import { controlFor, type FieldControl } from "./fields.ts";
import type { Field, Values } from "./protocol.ts";
import type { Text } from "./words.ts";

interface Entry {
  field: Field;
  control: FieldControl;
}

const keyOf = ({ name, list }: Field): string => `${name} ${list}`;

/** The controls of the fields that apply. They change in place, so that the focus stays. */
export class FieldList {
  readonly element = h("div", { class: "lab-fields" });
  private readonly t: Text;
  private entries: Entry[] = [];
  /** Also those that no longer apply, so that what was typed into one comes back with it. */
  private readonly known = new Map<string, Entry>();

  constructor(t: Text) {
    this.t = t;
  }

  /** Shows fields with their values. */
  show(fields: Field[]): void {
    this.offer(fields);
    for (const { field, control } of this.entries) control.write(field.value);
  }

  /** Shows fields with what the reader has put into them, or else their defaults. Returns whether they are others. */
  offer(fields: Field[]): boolean {
    const before = this.entries.map(({ control }) => control.element);
    this.entries = fields.map((field) => this.entryFor(field));
    const elements = this.entries.map(({ control }) => control.element);
    for (const element of before) if (!elements.includes(element)) element.remove();
    for (const [i, element] of elements.entries()) {
      const there = this.element.children[i] ?? null;
      if (there !== element) this.element.insertBefore(element, there);
    }
    return elements.length !== before.length || elements.some((element) => !before.includes(element));
  }

  values(): Values {
    return Object.fromEntries(this.entries.map(({ field, control }) => [field.name, control.read()]));
  }

  changed(): Values {
    const changed = this.entries.filter(({ field, control }) => control.read() !== field.default);
    return Object.fromEntries(changed.map(({ field, control }) => [field.name, control.read()]));
  }

  markInvalid(names: string[]): void {
    for (const { field, control } of this.entries)
      control.input.ariaInvalid = names.includes(field.name) ? "true" : null;
  }

  focus(): void {
    this.entries[0]?.control.input.focus();
  }

  private entryFor(field: Field): Entry {
    const old = this.known.get(keyOf(field));
    const sameDefault = old?.field.default === field.default;
    const fits = old && sameDefault && String(old.field.choices) === String(field.choices);
    const entry = { field, control: fits ? old.control : controlFor(this.t, field) };
    if (!fits) {
      const typed = (sameDefault && old?.control.read()) || "";
      entry.control.write(field.choices.includes(typed) ? typed : field.default);
    }
    this.known.set(keyOf(field), entry);
    return entry;
  }
}
