import { Figure } from "../stage/figure.ts";
import type { Field } from "../stage/protocol.ts";
import { Signal } from "../stage/signal.ts";
import type { Supply } from "../supply/supply.ts";
import type { Evenout } from "../types.ts";
import { createApi } from "./api.ts";
import { caption } from "./caption.ts";
import { h } from "./dom.ts";
import { acceptDrops } from "./drops.ts";
import { guess, isForLab, withLabFields } from "./fields.ts";
import { modes } from "./modes.ts";
import { Narrator } from "./narrator.ts";
import { Notices } from "./notices.ts";
import type { LabParams, Shell } from "./parts.ts";
import { readouts } from "./readouts.ts";
import { sides } from "./sides.ts";
import { watchSight } from "./sight.ts";
import { sliders } from "./sliders.ts";
import { surface } from "./surface.ts";
import { timeline } from "./timeline.ts";
import { transport } from "./transport.ts";

export interface AppOptions {
  supply: Supply;
  /** The settings to start from; read when the stage first runs. */
  fields(): Field[];
  /** Where the buttons for the tour and the lab go on Evenout's own page. */
  masthead: HTMLElement | null;
}

/** One playground: a figure with its controls, for the page and the element alike. */
export class App implements Shell {
  readonly root = h("div", { class: "evenout", lang: "en" });
  readonly figure: Figure;
  readonly api: Evenout;
  readonly supply: Supply;
  readonly dark = new Signal<boolean>();
  readonly lab = new Signal<LabParams>();
  /** Whether the reader can see any of it. */
  readonly inSight = new Signal<boolean>();
  readonly ownsPage: boolean;
  /** Whether letters are shortcuts; speech input needs them off. */
  letterKeys = true;
  byPointer = false;

  private readonly options: AppOptions;
  private readonly narrator: Narrator;
  private readonly notices: Notices;
  private readonly adopted = new Set<string>();
  private readonly prefersDark = matchMedia("(prefers-color-scheme: dark)");

  constructor(options: AppOptions) {
    this.options = options;
    this.supply = options.supply;
    this.ownsPage = options.masthead !== null;
    this.figure = new Figure(this.supply, () => options.fields().filter((field) => !isForLab(field)));
    this.api = createApi(this.figure, this.lab);
    this.narrator = new Narrator(this.figure, this.ownsPage);
    this.notices = new Notices(this.figure);
    const top = h("div", { class: "card-top" }, modes(this), readouts(this));
    const card = h("div", { class: "card" }, top, surface(this), caption(this));
    const controls = h("div", { class: "transport" }, transport(this), timeline(this));
    const main = h("div", { class: "main" }, card, controls, sliders(this));
    this.root.append(this.notices.element, sides(this, main, options.masthead), this.narrator.element);
    acceptDrops(this);
    this.figure.settingsInfo.watch(() => this.dress());
  }

  /** Begins to watch the screen and the reader's preferences, until the signal aborts. */
  connect(signal: AbortSignal): void {
    const prefersStill = matchMedia("(prefers-reduced-motion: reduce)");
    const followMotion = (): void => this.figure.setAppearance({ still: prefersStill.matches });
    prefersStill.addEventListener("change", followMotion, { signal });
    this.prefersDark.addEventListener("change", () => this.dress(), { signal });
    followMotion();
    this.reread();
    signal.addEventListener("abort", () => this.figure.stop());
    const main = this.root.querySelector(".main") ?? this.root;
    watchSight(main, (visible) => this.figure.setAppearance({ visible }), signal);
    watchSight(this.root, (inSight) => this.inSight.set(inSight), signal);
    this.figure.attached();
  }

  /** Takes in a change of the first settings while the stage has not read them. */
  reread(): void {
    if (!this.figure.opened) this.lab.set(withLabFields({}, this.options.fields()));
    this.dress();
  }

  /** Returns a setting: as Go has it, or as it is likely to have it. */
  setting(name: Parameters<typeof guess>[1]): string {
    return this.figure.settingsInfo.value?.values[name] ?? guess(this.options.fields(), name);
  }

  adopt(css: string): void {
    if (this.adopted.has(css)) return;
    this.adopted.add(css);
    // Unlike a style element, this needs nothing from a content security policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    const scope = this.root.getRootNode() as Document | ShadowRoot;
    scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, sheet];
  }

  announce(text: string): void {
    this.narrator.say(text);
  }

  report(error: unknown): void {
    this.notices.add(error);
  }

  linkTo(query: string): string | null {
    return this.supply.pageUrl && this.supply.pageUrl + (query && `?${query}`);
  }

  /** Applies the theme, and hides what `show` leaves out. */
  private dress(): void {
    const theme = this.setting("theme");
    const dark = theme === "dark" || (theme !== "light" && this.prefersDark.matches);
    this.root.dataset.theme = dark ? "dark" : "light";
    if (dark !== this.dark.value) {
      this.dark.set(dark);
      this.figure.setAppearance({ dark });
    }
    const shown = this.setting("show").split(/[\s,;]+/);
    for (const part of this.root.querySelectorAll<HTMLElement>("[data-part]")) {
      part.classList.toggle("left-out", !shown.includes("all") && !shown.includes(part.dataset.part ?? ""));
    }
  }
}
