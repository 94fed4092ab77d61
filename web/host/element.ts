import { methods, watchEvents } from "../app/api.ts";
import { App } from "../app/app.ts";
import { listenToKeys } from "../app/keys.ts";
import { h } from "../base/dom.ts";
import type { Parts } from "../controls/shell.ts";
import type { Loader } from "../loader/loader.ts";
import { isForLab, params, plainName, withLabFields } from "../stage/fields.ts";
import type { Field } from "../stage/protocol.ts";
import css from "../styles/element.css";
import type { State } from "../types.ts";
import { languageAround, watchLangAttributes } from "./ambient-language.ts";
import { showOwnPoster } from "./element-poster.ts";
import { isOnDarkPage } from "./page-theme.ts";
import { adoptEarlyProperties, defineProperties } from "./properties.ts";
import { keepDragsFromHost } from "./touch.ts";

export function defineElement(loader: Loader<Parts>): void {
  if (customElements.get("even-out")) return;

  class EvenOut extends HTMLElement {
    readonly #app: App;
    #connection: AbortController | undefined;
    // Unlike observedAttributes, this also sees the lab's names, which are not a fixed list.
    readonly #observer = new MutationObserver((records) => this.#applyChanges(records));

    constructor() {
      super();
      const app = new App({
        loader,
        fields: () => this.#fields(),
        masthead: null,
        isOnDarkPage: () => isOnDarkPage(this),
        ambientLanguages: () => languageAround(this),
        inDeck: () => this.closest(".reveal") !== null,
      });
      this.#app = app;
      this.attachShadow({ mode: "open", slotAssignment: "manual" }).append(h("div", { class: "fit" }, app.root));
      this.#observer.observe(this, { attributeOldValue: true });
      app.adopt(css);
      listenToKeys(app, app.root);
      keepDragsFromHost(app.root);
      watchEvents(app.figure, (name, detail) => this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true })));
    }

    static {
      defineProperties(EvenOut.prototype);
      for (const name of methods) {
        Object.assign(EvenOut.prototype, {
          [name](this: EvenOut, ...args: unknown[]): Promise<State> {
            // A script that sets an attribute and then calls expects that order.
            this.#applyChanges(this.#observer.takeRecords());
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
      adoptEarlyProperties(this);
      this.#connection = new AbortController();
      this.#app.connect(this.#connection.signal);
      watchLangAttributes(() => this.#app.applyLanguage(), this.#connection.signal);
      showOwnPoster(this, this.#app.figure.lifecycle.poster, this.#connection.signal);
    }

    disconnectedCallback(): void {
      this.#connection?.abort();
      this.#connection = undefined;
    }

    #fields(): Field[] {
      return [...this.attributes].map(({ name, value }) => ({ name, value }));
    }

    /** Attributes that change together are judged together. */
    #applyChanges(records: MutationRecord[]): void {
      const app = this.#app;
      const changes = records.flatMap(({ attributeName, oldValue }): Field[] => {
        const name = attributeName ?? "";
        const value = this.getAttribute(name);
        return value === oldValue ? [] : [{ name, value: value ?? "", reset: value === null }];
      });
      if (changes.some(isForLab)) app.lab.set(withLabFields(app.lab.value ?? {}, changes));
      const fields = changes.filter((field) => Object.hasOwn(params, plainName(field)));
      if (fields.length === 0) return;
      if (!app.figure.opened) app.applyFirstSettings();
      else app.figure.act("attributes", { fields, byHand: false }).catch((error: unknown) => app.report(error));
    }
  }

  customElements.define("even-out", EvenOut);
}
