import { h } from "../base/dom.ts";
import { checkbox, labelled, select } from "../base/widgets.ts";
import type { ExportSubject, Shell } from "../controls/shell.ts";
import type { Field } from "../stage/protocol.ts";
import { textIn } from "./words.ts";

const charts = ["potential", "extremes", "histogram", "trail"] as const;
const subjects = ["step", "before-after", "strip", ...charts, "clip"] as const satisfies ExportSubject[];

/** In pixels. A page's sizes are what it prints at, so that labels keep about 9 points. */
const sizes = { slide: [960, 540], page: [600, 360], column: [300, 240], own: [] } as const;

/** The seconds that a clip is offered with, if the stage's own speed does not lie between. */
const [shortestOffer, longestOffer] = [3, 20];

/** The options of a drawing or a clip. Go reads and checks them. */
export class Form {
  readonly element: HTMLElement;
  private readonly what: HTMLSelectElement;
  private readonly size: HTMLSelectElement;
  private readonly theme: HTMLSelectElement;
  private readonly footer: [HTMLLabelElement, HTMLInputElement];
  private readonly texts = {
    strip: h("input", { type: "text" }),
    from: numberInput(),
    to: numberInput(),
    seconds: numberInput(),
    width: numberInput(),
    height: numberInput(),
  };
  private chosenDrawing = "step";

  constructor(shell: Shell, onChange: () => void) {
    const t = textIn(shell.language);
    this.what = select(subjects.map((name) => [name, t(`export.what.${name}`)]));
    this.size = select((Object.keys(sizes) as (keyof typeof sizes)[]).map((name) => [name, t(`export.size.${name}`)]));
    this.theme = select((["light", "dark", "grey"] as const).map((name) => [name, t(`export.theme.${name}`)]));
    this.footer = checkbox(t("export.footer"), true);
    const fields = (...names: (keyof Form["texts"])[]): HTMLElement[] =>
      names.map((name) => labelled(t(`export.${name}`), this.texts[name]));
    this.element = h(
      "div",
      { class: "export-form" },
      labelled(t("export.what"), this.what),
      ...fields("strip"),
      h("div", { class: "export-numbers" }, ...fields("from", "to", "seconds")),
      labelled(t("export.size"), this.size),
      h("div", { class: "export-numbers" }, ...fields("width", "height")),
      labelled(t("export.theme"), this.theme),
      this.footer[0],
    );
    this.theme.value = shell.dark.value ? "dark" : "light";
    this.element.addEventListener("input", ({ target }) => {
      if (target === this.texts.width || target === this.texts.height) this.size.value = "own";
      if (target === this.what && !this.isClip) this.chosenDrawing = this.what.value;
      this.update();
      onChange();
    });
  }

  /** Takes over the reader's choices from the form in another language. */
  takeOver(earlier: Form): void {
    for (const name of ["what", "size", "theme"] as const) this[name].value = earlier[name].value;
    for (const name of Object.keys(this.texts) as (keyof Form["texts"])[]) {
      const { value, defaultValue } = earlier.texts[name];
      if (value !== defaultValue) this.texts[name].value = value;
    }
    this.footer[1].checked = earlier.footer[1].checked;
    this.chosenDrawing = earlier.chosenDrawing;
  }

  get isClip(): boolean {
    return this.what.value === "clip";
  }

  /** Offers steps that suit the present run, except where the reader has typed her own. Her other choices stay. */
  fill(shell: Shell, subject: ExportSubject): void {
    const timeline = shell.figure.runInfo.value?.timeline;
    const { wanted = 0, stride = 1 } = timeline ?? {};
    const end = timeline?.stretches.find(({ kind }) => kind === "done")?.from || timeline?.end || stride;
    const from = wanted < end ? wanted : 0;
    const atOwnSpeed = (end - from) / stride / Number(shell.setting("speed"));
    const strip = new Set([0, 0.1, 0.35, 1].map((share) => stride * Math.round((share * end) / stride)));
    // "Save a figure" names no kind of drawing, so the last one stays.
    this.what.value = subject === "step" ? this.chosenDrawing : subject;
    // A default shows only until its field is edited.
    this.texts.strip.defaultValue = [...strip].join(", ");
    this.texts.from.defaultValue = String(from);
    this.texts.to.defaultValue = String(end);
    this.texts.seconds.defaultValue = String(Math.round(Math.min(Math.max(atOwnSpeed, shortestOffer), longestOffer)));
    this.update();
  }

  /** For a clip, the drawing is its first frame. */
  drawingOptions(): Field[] {
    const { value } = this.what;
    const chosen: Record<string, string> = {};
    if (value === "before-after") chosen[value] = "1";
    if (value === "strip") chosen.strip = this.texts.strip.value;
    if (value === "clip") chosen.strip = /^\p{Nd}+$/u.test(this.texts.from.value) ? this.texts.from.value : "0";
    if (charts.some((chart) => chart === value)) chosen.chart = value;
    return this.withLook(chosen);
  }

  clipOptions(): Field[] {
    const { from, to, seconds } = this.texts;
    return this.withLook({ from: from.value, to: to.value, seconds: seconds.value });
  }

  private withLook(chosen: Record<string, string>): Field[] {
    const look = {
      width: this.texts.width.value,
      height: this.texts.height.value,
      theme: this.theme.value === "dark" ? "dark" : "light",
      grey: String(this.theme.value === "grey"),
      footer: String(this.footer[1].checked),
    };
    return Object.entries({ ...look, ...chosen }).map(([name, value]) => ({ name, value }));
  }

  private update(): void {
    const { strip, from, width, height } = this.texts;
    strip.closest("label")?.toggleAttribute("hidden", this.what.value !== "strip");
    from.closest("div")?.toggleAttribute("hidden", !this.isClip);
    const [across, down] = sizes[this.size.value as keyof typeof sizes];
    if (across) [width.value, height.value] = [String(across), String(down)];
  }
}

function numberInput(): HTMLInputElement {
  return h("input", { type: "text", inputmode: "numeric" });
}
