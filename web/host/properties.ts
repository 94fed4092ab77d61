/** The settings as properties of the element, which is how React and Vue pass them. Each mirrors its attribute. */
import { fieldsOf, params } from "../stage/fields.ts";

/** A name such as `lang` is a property of every element already. */
function propertyNames(): string[] {
  return [...Object.keys(params), "lab"].filter((name) => !(name in HTMLElement.prototype));
}

export function defineProperties(prototype: HTMLElement): void {
  for (const name of propertyNames()) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: HTMLElement): string | null {
        return this.getAttribute(name);
      },
      set(this: HTMLElement, value: unknown): void {
        const [field] = fieldsOf({ [name]: value });
        if (field && !field.reset) this.setAttribute(name, field.value);
        else this.removeAttribute(name);
      },
    });
  }
}

/** A property that was set before the element was defined hides the accessor, so it is set again. */
export function adoptEarlyProperties(element: HTMLElement): void {
  for (const name of propertyNames().filter((name) => Object.hasOwn(element, name))) {
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
