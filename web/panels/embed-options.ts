import { h } from "../base/dom.ts";
import { nameOf } from "../base/ui-text.ts";
import { button, checkbox, labelled, select } from "../base/widgets.ts";
import { textIn } from "../controls/embed-words.ts";
import { languageOptions } from "../controls/language-menu.ts";
import type { Shell } from "../controls/shell.ts";
import { params } from "../stage/fields.ts";
import type { Field } from "../stage/protocol.ts";
import { row } from "./elements.ts";

export interface EmbedOptions {
  element: HTMLElement;
  /** Sets the controls to the figure on screen. */
  reset(): void;
  /** Adds the choices to the fields of a link. */
  applyTo(link: Field[]): Field[];
}

/** The Embed dialog's choices of how the figure looks and plays. Each change bubbles as a "change" event. */
export function embedOptions(shell: Shell): EmbedOptions {
  const t = textIn(shell.language);
  const parts = params.show.choices.map((part) => ({ part, box: checkbox(nameOf(shell.t, "show", part), false) }));
  const tick = (show: string): void => {
    for (const { part, box } of parts) box[1].checked = show === "all" || show.split(",").includes(part);
    element.dispatchEvent(new Event("change", { bubbles: true }));
  };
  const presets = (["all", "stage"] as const).map((show) => button(t(`embed.show.${show}`), () => tick(show), "link"));
  const theme = select(params.theme.choices.map((name) => [name, nameOf(shell.t, "theme", name)]));
  const language = select([["auto", shell.t("ui.language.auto")], ...languageOptions(shell.t)]);
  const [autoplayLabel, autoplay] = checkbox(t("embed.autoplay"), false);
  const [loopLabel, loop] = checkbox(t("embed.loop"), false);
  // Only a figure that plays can come round again.
  loop.addEventListener("change", () => (autoplay.checked ||= loop.checked));
  autoplay.addEventListener("change", () => (loop.checked &&= autoplay.checked));
  const element = h(
    "div",
    { class: "embed-options" },
    h("fieldset", {}, h("legend", {}, t("embed.show")), ...parts.map(({ box }) => box[0]), ...presets),
    row(labelled(shell.t("ui.theme"), theme), labelled(shell.t("ui.language"), language), autoplayLabel, loopLabel),
  );
  let ended = false;
  return {
    element,
    reset(): void {
      ended = Boolean(shell.figure.runInfo.value?.summary);
      loop.checked = shell.setting("loop") === "1";
      autoplay.checked = loop.checked || shell.figure.playing;
      theme.value = shell.setting("theme");
      language.value = shell.setting("lang") === "auto" ? "auto" : shell.language.code;
      tick(shell.setting("show"));
    },
    applyTo(link: Field[]): Field[] {
      const shown = parts.filter(({ box }) => box[1].checked).map(({ part }) => part);
      // Without t a figure plays from its start, unless its reader prefers reduced motion.
      const fields = link.filter(({ name, value }) => !(name === "t" && (value === "0" || ended) && autoplay.checked));
      if (autoplay.checked && fields.some(({ name }) => name === "t")) fields.push({ name: "autoplay", value: "1" });
      if (loop.checked) fields.push({ name: "loop", value: "1" });
      if (theme.value !== params.theme.default) fields.push({ name: "theme", value: theme.value });
      if (language.value !== "auto") fields.push({ name: "lang", value: language.value });
      if (shown.length < parts.length) fields.push({ name: "show", value: shown.join(",") || "stage" });
      return fields;
    },
  };
}
