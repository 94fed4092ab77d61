import { methods, watchEvents } from "../app/api.ts";
import { App } from "../app/app.ts";
import { isForLab, params, withLabFields } from "../app/fields.ts";
import { listenToKeys } from "../app/keys.ts";
import type { Field } from "../stage/protocol.ts";
import css from "../styles/element.css";
import type { Supply } from "../supply/supply.ts";
import type { State } from "../types.ts";

export function defineElement(supply: Supply): void {
  if (customElements.get("even-out")) return;

  class EvenOut extends HTMLElement {
    static observedAttributes = [...Object.keys(params), "lab"];
    readonly #app: App;
    #connection: AbortController | undefined;
    #changes: Field[] = [];

    constructor() {
      super();
      const app = new App({ supply, fields: () => this.#fields(), masthead: null });
      this.#app = app;
      this.attachShadow({ mode: "open" }).append(app.root);
      app.adopt(css);
      listenToKeys(app, app.root);
      watchEvents(app.figure, (name, detail) => this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true })));
    }

    static {
      for (const name of methods) {
        Object.assign(EvenOut.prototype, {
          [name](this: EvenOut, ...args: unknown[]): Promise<State> {
            // A script that sets an attribute and then calls expects that order.
            this.#applyChanges();
            return Reflect.apply(this.#app.api[name], this.#app.api, args);
          },
        });
      }
    }

    get ready(): Promise<State> {
      return this.#app.api.ready;
    }

    connectedCallback(): void {
      if (!this.isConnected || this.#connection) return;
      this.#connection = new AbortController();
      this.#app.connect(this.#connection.signal);
    }

    disconnectedCallback(): void {
      this.#connection?.abort();
      this.#connection = undefined;
    }

    attributeChangedCallback(name: string, before: string | null, value: string | null): void {
      if (before === value) return;
      if (!this.#app.figure.opened) {
        if (this.#connection) this.#app.reread();
        return;
      }
      // Attributes that change together are judged together.
      if (this.#changes.push({ name, value: value ?? "", reset: value === null }) === 1)
        queueMicrotask(() => this.#applyChanges());
    }

    #fields(): Field[] {
      return [...this.attributes].map(({ name, value }) => ({ name, value }));
    }

    #applyChanges(): void {
      const [app, changes] = [this.#app, this.#changes.splice(0)];
      if (changes.some(isForLab)) app.lab.set(withLabFields(withLabFields({}, this.#fields()), changes));
      const fields = changes.filter((field) => !isForLab(field));
      if (fields.length > 0)
        app.figure.act("attributes", { fields, byHand: false }).catch((error: unknown) => app.report(error));
    }
  }

  customElements.define("even-out", EvenOut);
}
