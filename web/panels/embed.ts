import { h } from "../base/dom.ts";
import { copyFrom } from "../base/files.ts";
import { nameOf, t } from "../base/ui-text.ts";
import { button, checkbox, iconButton, labelled, segments, select } from "../base/widgets.ts";
import type { Shell } from "../controls/shell.ts";
import { params } from "../stage/fields.ts";
import type { Field } from "../stage/protocol.ts";
import { hint, row } from "./elements.ts";

/** The dialog that writes the snippet for what is on screen. */
export function embedDialog(shell: Shell): { element: HTMLDialogElement; open(): Promise<void> } {
  let shared: Field[] = [];
  let tooLong = false;
  let way = shell.loader.embedUrl || !shell.loader.pageUrl ? "element" : "iframe";
  const ways = segments(
    "way",
    t("ui.embed.way"),
    ["element", "iframe"].map((name) => [name, nameOf("embed", name)]),
    (name) => {
      way = name;
      write();
    },
  );
  const parts = params.show.choices.map((part) => ({ part, box: checkbox(nameOf("show", part), false) }));
  const tick = (show: string): void => {
    for (const { part, box } of parts) box[1].checked = show === "all" || show.split(",").includes(part);
    write();
  };
  const presets = (["all", "stage"] as const).map((show) => button(t(`ui.embed.${show}`), () => tick(show), "link"));
  const theme = select(params.theme.choices.map((name) => [name, nameOf("theme", name)]));
  const [autoplayLabel, autoplay] = checkbox(t("ui.embed.autoplay"), false);
  const [loopLabel, loop] = checkbox(t("ui.embed.loop"), false);
  const snippet = h("textarea", { readonly: true, rows: 5, class: "snippet", "aria-label": t("ui.embed.snippet") });
  const advice = hint();
  const outcome = h("span", { class: "hint", role: "status" });

  const write = (): void => {
    const shown = parts.filter(({ box }) => box[1].checked).map(({ part }) => part);
    // Without t a figure plays, unless its reader prefers reduced motion.
    const fields = shared.filter(({ name, value }) => !(name === "t" && value === "0" && autoplay.checked));
    if (autoplay.checked && fields.some(({ name }) => name === "t")) fields.push({ name: "autoplay", value: "1" });
    if (loop.checked) fields.push({ name: "loop", value: "1" });
    if (theme.value !== params.theme.default) fields.push({ name: "theme", value: theme.value });
    if (shown.length < parts.length) fields.push({ name: "show", value: shown.join(",") || "stage" });
    const blocked = way === "iframe" && tooLong;
    snippet.value = blocked ? "" : way === "element" ? elementSnippet(shell, fields) : frameSnippet(shell, fields);
    advice.textContent = blocked
      ? t("ui.embed.tooLong")
      : t(way === "element" ? "ui.embed.elementHint" : "ui.embed.iframeHint");
    outcome.textContent = "";
  };
  const copy = async (): Promise<void> => {
    outcome.textContent = t((await copyFrom(snippet)) ? "ui.copied" : "ui.copyYourself");
  };
  const element: HTMLDialogElement = h(
    "dialog",
    { "aria-label": t("ui.embed") },
    h(
      "div",
      { class: "panel-head" },
      h("h2", {}, t("ui.embed")),
      iconButton("close", t("ui.closeDialog"), () => element.close()),
    ),
    h(
      "div",
      { class: "panel-content" },
      ways.element,
      h("fieldset", {}, h("legend", {}, t("ui.embed.show")), ...parts.map(({ box }) => box[0]), ...presets),
      row(labelled(t("ui.theme"), theme), autoplayLabel, loopLabel),
      snippet,
      advice,
      row(button(t("ui.embed.copy"), copy, "button primary"), outcome),
    ),
  );
  element.addEventListener("change", write);
  const open = async (): Promise<void> => {
    ({ fields: shared, tooLong } = await shell.figure.ask("link"));
    autoplay.checked = shell.figure.runInfo.value?.state.playing ?? false;
    loop.checked = shell.setting("loop") === "1";
    theme.value = shell.setting("theme");
    ways.show(way);
    tick(shell.setting("show"));
    element.showModal();
  };
  return { element, open };
}

function quoted(value: string): string {
  return `"${value.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`).replaceAll("&#38;", "&amp;")}"`;
}

function elementSnippet(shell: Shell, fields: Field[]): string {
  const attributes = fields.map(({ name, value }) => ` ${name}=${quoted(value)}`).join("");
  return `<script src=${quoted(shell.loader.embedUrl ?? "embed.js")}></script>\n<even-out${attributes}>${t("ui.embed.fallback")}</even-out>`;
}

function frameSnippet(shell: Shell, fields: Field[]): string {
  const query = fields.map(({ name, value }) => `${name}=${value}`).join("&");
  const source = quoted(shell.linkTo(query) ?? `index.html?${query}`);
  return `<iframe src=${source} title=${quoted(t("ui.embed.title"))} width="100%" height="600" allow="fullscreen" style="border:0"></iframe>`;
}
