import type { App } from "./app.ts";
import { Feedback } from "./controls.ts";
import { h, setText } from "./dom.ts";
import { entry } from "./entry.ts";
import { params } from "./fields.ts";
import { ladder, nearestStop } from "./ladder.ts";
import { change } from "./orders.ts";
import { Range } from "./range.ts";
import { t } from "./words.ts";

export function sliders(app: App): HTMLElement {
  const feedback = new Feedback();
  const rows = (["n", "m", "speed"] as const).map((name) => slider(app, name, feedback));
  return h("div", { class: "sliders", "data-part": "sliders" }, ...rows, feedback.element);
}

function written(value: string): string {
  return Number(value).toLocaleString("en", { maximumSignificantDigits: 15 });
}

function slider(app: App, name: "n" | "m" | "speed", feedback: Feedback): HTMLElement {
  const stops = ladder(params[name].min, params[name].max);
  const range = new Range(t(`ui.${name}.slider`), (stop) => feedback.on(change(app, { [name]: String(stops[stop]) })));
  const field = entry(app, name, feedback, written);
  const unit = h("span", {}, t(`ui.${name}.unit`));
  field.ariaLabel = t(`ui.${name}.field`);
  const show = (value: string): void => range.show(nearestStop(stops, Number(value)), stops.length - 1, written(value));
  show(params[name].default);
  field.value ||= written(params[name].default);
  app.figure.settingsInfo.watch(({ inRounds }) => {
    show(app.setting(name));
    if (name === "speed") setText(unit, t(inRounds ? "ui.speed.rounds" : "ui.speed.unit"));
  });
  const title = h("span", { class: "slider-name", "aria-hidden": "true" }, h("b", {}, t(`ui.${name}`)), " ", unit);
  return h("div", { class: `slider slider-${name}` }, title, range.input, field);
}
