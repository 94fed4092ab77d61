import { h, setText } from "../base/dom.ts";
import { numberFormat } from "../base/language.ts";
import { Feedback } from "../base/widgets.ts";
import { params } from "../stage/fields.ts";
import { averageOffer } from "./average-offer.ts";
import { watchFittingStops } from "./fitting-stops.ts";
import { Range } from "./range.ts";
import { settingInput } from "./setting-input.ts";
import type { Shell } from "./shell.ts";
import { nearestStop, sliderStops } from "./slider-stops.ts";

export function sliders(shell: Shell): HTMLElement {
  const feedback = new Feedback();
  const rows = (["n", "m", "speed"] as const).map((name) => slider(shell, name, feedback));
  const offer = averageOffer(shell, rows.slice(0, 2));
  return h("div", { class: "sliders", "data-part": "sliders" }, ...rows, feedback.element, offer);
}

function slider(shell: Shell, name: "n" | "m" | "speed", feedback: Feedback): HTMLElement {
  const { t } = shell;
  const format = numberFormat(shell.language, { maximumSignificantDigits: 15 });
  const written = (value: string): string => format.format(Number(value));
  let stops = sliderStops(params[name].min, params[name].max);
  const range = new Range(t(`ui.${name}.slider`), (stop, continues) =>
    feedback.on(shell.figure.act("set", { fields: [{ name, value: String(stops[stop]) }], continues })),
  );
  const field = settingInput(shell, name, feedback, written);
  const unit = h("span", { translate: name !== "speed" && "no" }, t(`ui.${name}.unit`));
  field.ariaLabel = t(`ui.${name}.field`);
  const show = (value: string): void => range.show(nearestStop(stops, Number(value)), stops.length - 1, written(value));
  show(params[name].default);
  field.value ||= written(params[name].default);
  shell.figure.settingsInfo.watch(({ inRounds }) => {
    show(shell.setting(name));
    if (name === "speed") setText(unit, t(inRounds ? "ui.speed.rounds" : "ui.speed.unit"));
  });
  if (name === "n") {
    watchFittingStops(shell, stops, (fitting) => {
      stops = fitting;
      range.input.disabled = stops.length < 2;
      show(shell.setting(name));
    });
  }
  const title = h("span", { class: "slider-name", "aria-hidden": "true" }, h("b", {}, t(`ui.${name}`)), " ", unit);
  return h("div", { class: `slider slider-${name}` }, title, range.input, field);
}
