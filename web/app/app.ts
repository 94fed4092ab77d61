import { h } from "../base/dom.ts";
import { english, type Language } from "../base/language.ts";
import { Signal } from "../base/signal.ts";
import { StyleSheets } from "../base/style-sheets.ts";
import { textIn } from "../base/ui-text.ts";
import { caption } from "../controls/caption.ts";
import { explanationBubble } from "../controls/explanation.ts";
import { acceptDrops } from "../controls/file-drop.ts";
import { serveGraphJobs } from "../controls/graph-jobs.ts";
import { LessonReader } from "../controls/lesson-reading.ts";
import { modes } from "../controls/modes.ts";
import { playButtons } from "../controls/play-buttons.ts";
import { servePractice } from "../controls/practice-progress.ts";
import { fillForPrint } from "../controls/printout.ts";
import { readouts } from "../controls/readouts.ts";
import type { Parts, Shell } from "../controls/shell.ts";
import { sliders } from "../controls/sliders.ts";
import { surface } from "../controls/surface.ts";
import { timeline } from "../controls/timeline.ts";
import { trialNotice } from "../controls/trial-notice.ts";
import { viewChooser } from "../controls/view-chooser.ts";
import { Failure } from "../loader/failure.ts";
import type { Loader } from "../loader/loader.ts";
import { guessSetting, isForLab, type LabParams, type SettingName, withLabFields } from "../stage/fields.ts";
import { Figure } from "../stage/figure.ts";
import type { Field } from "../stage/protocol.ts";
import type { Evenout } from "../types.ts";
import { createApi } from "./api.ts";
import { firstKnown, withRegion } from "./language-choice.ts";
import { Narrator } from "./narrator.ts";
import { Notices } from "./notices.ts";
import { tabs } from "./tabs.ts";
import { watchVisibility } from "./visibility.ts";

const pageThemeMilliseconds = 300;
/** The size of the caption's first line in stage.css. */
const captionPixels = 16;

export interface AppOptions {
  loader: Loader<Parts>;
  /** The settings to start from; read when the stage first runs. */
  fields(): Field[];
  /** Where the doors go on Evenout's own page. */
  masthead: HTMLElement | null;
  /** What theme=auto follows, if not the reader's preference. */
  isOnDarkPage?(): boolean;
  /** What lang=auto follows: tags like "de-CH", the most wanted first. */
  ambientLanguages(): readonly string[];
  /** Whether the figure is on a slide of reveal.js. */
  inDeck(): boolean;
}

/** One playground: a figure with its controls, for the page and the element alike. */
export class App implements Shell {
  readonly root = h("div", { class: "evenout" });
  readonly figure: Figure;
  readonly api: Evenout;
  readonly loader: Loader<Parts>;
  readonly lessons: LessonReader;
  readonly dark = new Signal<boolean>();
  readonly guessed = new Signal<true>();
  readonly lab = new Signal<LabParams>();
  /** Whether the reader can see any of it. */
  readonly visible = new Signal<boolean>();
  /** Tells that the controls have been built, which they are anew for each language. */
  readonly built = new Signal<true>();
  readonly ownsPage: boolean;
  t = textIn(english);
  /** The language that is on show or on its way, with its region. */
  wantedLanguage = english.code;
  letterKeys = true;
  byPointer = false;

  private readonly options: AppOptions;
  private readonly narrator: Narrator;
  private readonly bubble = explanationBubble(this.root);
  /** The language whose failure to load has been reported. */
  private failedLanguage = "";
  private notices: Notices | undefined;
  private controls = new AbortController();
  private readonly main = h("div", { class: "main" });
  private readonly printout = h("div", { class: "printout" });
  private readonly styleSheets = new StyleSheets(this.root);
  private readonly prefersDark = matchMedia("(prefers-color-scheme: dark)");

  constructor(options: AppOptions) {
    this.options = options;
    const inLanguage = (error: unknown): never => {
      throw Failure.is(error) ? error.inLanguage(this.language) : error;
    };
    this.loader = {
      ...options.loader,
      program: (name, onProgress) => options.loader.program(name, onProgress).catch(inLanguage),
      part: (name) => options.loader.part(name).catch(inLanguage),
    };
    this.ownsPage = options.masthead !== null;
    this.figure = new Figure(this.loader, () => options.fields().filter((field) => !isForLab(field)));
    this.api = createApi(this);
    this.lessons = new LessonReader(this);
    this.narrator = new Narrator(this.figure, this.ownsPage);
    this.build();
    acceptDrops(this);
    serveGraphJobs(this);
    servePractice(this);
    const apply = (): void => {
      this.applyAppearance();
      this.applyLanguage();
    };
    this.figure.settingsInfo.watch(apply, { lasting: true });
  }

  get language(): Language {
    return this.figure.language;
  }

  get lifetime(): AbortSignal {
    return this.controls.signal;
  }

  /** Begins to watch the screen and the reader's preferences, until the signal aborts. */
  connect(signal: AbortSignal): void {
    const prefersStill = matchMedia("(prefers-reduced-motion: reduce)");
    const followMotion = (): void => this.figure.setAppearance({ still: prefersStill.matches });
    prefersStill.addEventListener("change", followMotion, { signal });
    this.prefersDark.addEventListener("change", () => this.applyAppearance(), { signal });
    const followFullscreen = (): void =>
      this.figure.setAppearance({ fullscreen: this.root.closest(":fullscreen") !== null });
    document.addEventListener("fullscreenchange", followFullscreen, { signal });
    window.addEventListener("online", () => this.applyLanguage(), { signal });
    this.styleSheets.renew();
    followMotion();
    this.applyFirstSettings();
    signal.addEventListener("abort", () => this.figure.lifecycle.stop());
    watchVisibility(this.main, (visible) => this.figure.setAppearance({ visible }), signal);
    watchVisibility(this.root, (visible) => this.visible.set(visible), signal);
    fillForPrint(this.printout, this.figure, signal);
    if (this.options.isOnDarkPage) this.followPageTheme(signal);
    this.figure.lifecycle.wakeIfWanted();
  }

  /** Takes in a change of the first settings while the stage has not read them. */
  applyFirstSettings(): void {
    if (!this.figure.opened) this.lab.set(withLabFields({}, this.options.fields()));
    this.figure.printCopy.settingsChanged();
    this.guessed.announce(true);
    this.applyAppearance();
    this.applyLanguage();
  }

  /** Loads the language that the setting or the surroundings ask for, and then builds the controls in it. */
  applyLanguage(): void {
    const given = this.setting("lang");
    const tags = given === "auto" || given === "" ? this.options.ambientLanguages() : [given];
    const code = firstKnown(tags);
    const tag = withRegion(code, [...tags, ...navigator.languages]);
    if (tag === this.wantedLanguage) return;
    this.wantedLanguage = tag;
    // Controls that nobody has used yet would only flash up in English.
    this.root.classList.toggle("awaits-language", !this.figure.runInfo.value);
    const arrive = (language: Language): void => {
      if (tag !== this.wantedLanguage) return;
      this.root.classList.remove("awaits-language");
      if (language !== this.language) this.figure.setLanguage(language, () => this.rebuild());
    };
    const inRegion = (language: Language): void => arrive(tag === code ? language : { ...language, regional: tag });
    this.figure.languageLoaded = this.loader.language(code).then(inRegion, (error: unknown) => {
      arrive(this.language);
      // So the next change of any setting tries again.
      if (tag === this.wantedLanguage) this.wantedLanguage = this.language.code;
      if (code !== this.failedLanguage) this.report(Failure.from(error).inLanguage(this.language));
      this.failedLanguage = code;
    });
  }

  setting(name: SettingName): string {
    return this.figure.settingsInfo.value?.values[name] ?? guessSetting(this.options.fields(), name);
  }

  inDeck(): boolean {
    return this.options.inDeck();
  }

  adopt(css: string): void {
    this.styleSheets.add(css);
  }

  announce(text: string): void {
    this.narrator.say(text);
  }

  report(error: unknown): void {
    this.notices?.add(error);
  }

  linkTo(query: string): string | null {
    return this.loader.pageUrl && this.loader.pageUrl + (query && `?${query}`);
  }

  /** The panel that was open stays open. */
  private rebuild(): void {
    const openPanel = this.root.querySelector<HTMLElement>(".panel:not([hidden])")?.dataset.part;
    this.build(openPanel);
    this.applyAppearance();
  }

  private build(openPanel?: string): void {
    const { figure, main, root, options } = this;
    this.controls.abort();
    this.controls = new AbortController();
    for (const signal of [
      figure.runInfo,
      figure.settingsInfo,
      figure.lifecycle.status,
      this.dark,
      this.lab,
      this.guessed,
    ]) {
      signal.dropWatchers();
    }
    this.t = textIn(this.language);
    this.notices = new Notices(this.t, figure);
    const top = h("div", { class: "card-top" }, modes(this), readouts(this));
    main.replaceChildren(
      h("div", { class: "card" }, top, trialNotice(this), surface(this), caption(this)),
      h("div", { class: "transport" }, playButtons(this), timeline(this), viewChooser(this)),
      sliders(this),
    );
    options.masthead?.replaceChildren();
    root.lang = this.language.locale;
    const body = tabs(this, main, options.masthead, openPanel);
    root.replaceChildren(this.notices.element, this.printout, body, this.narrator.element, this.bubble);
    this.built.set(true);
  }

  /** No event tells that the page's colours or type have changed, so they are read again while on screen. */
  private followPageTheme(signal: AbortSignal): void {
    let timer = 0;
    const check = (): void => {
      clearTimeout(timer);
      if (!this.visible.value) return;
      timer = window.setTimeout(check, pageThemeMilliseconds);
      if (this.wantsDark() !== this.dark.value) this.applyAppearance();
      this.followHostFont();
    };
    signal.addEventListener("abort", this.visible.watch(check));
  }

  /** The caption grows with the host's type, as on a slide, as far as the figure's width leaves room. */
  private followHostFont(): void {
    const { parentElement, clientWidth, style } = this.root;
    const hostSize = parentElement ? Number.parseFloat(getComputedStyle(parentElement).fontSize) : 0;
    const scale = Math.max(1, Math.min(hostSize / captionPixels, clientWidth / 360, 2));
    style.setProperty("--caption-scale", scale.toFixed(2));
  }

  private wantsDark(): boolean {
    const theme = this.setting("theme");
    return theme === "dark" || (theme !== "light" && (this.options.isOnDarkPage?.() ?? this.prefersDark.matches));
  }

  /** Applies the theme, and hides what `show` leaves out. */
  private applyAppearance(): void {
    const dark = this.wantsDark();
    this.root.dataset.theme = dark ? "dark" : "light";
    if (dark !== this.dark.value) {
      this.dark.set(dark);
      this.figure.setAppearance({ dark });
    }
    const shown = this.setting("show").split(/[\s,;]+/);
    this.root.classList.toggle("shows-all", shown.includes("all"));
    const scopes = [this.root, this.options.masthead];
    for (const part of scopes.flatMap((scope) => [...(scope?.querySelectorAll<HTMLElement>("[data-part]") ?? [])])) {
      part.classList.toggle("left-out", !shown.includes("all") && !shown.includes(part.dataset.part ?? ""));
    }
  }
}
