import { copyFrom } from "../base/clipboard.ts";
import { h } from "../base/dom.ts";
import { button, iconButton, labelled, select } from "../base/widgets.ts";
import { type Place, recipes, stepsOf } from "../controls/embed-recipes.ts";
import { textIn } from "../controls/embed-words.ts";
import type { Shell } from "../controls/shell.ts";
import type { Answers } from "../stage/protocol.ts";
import { row } from "./elements.ts";
import { embedOptions } from "./embed-options.ts";
import { embedPoster } from "./embed-poster.ts";

/** The dialog that asks where the figure will go, and gives the snippet and the steps for that place. */
export function embedDialog(shell: Shell): { element: HTMLDialogElement; open(): Promise<void> } {
  const t = textIn(shell.language);
  const { embedUrl, pageUrl } = shell.loader;
  let link: Answers["link"] | undefined;
  const places = select((Object.keys(recipes) as Place[]).map((place) => [place, t(`embed.place.${place}`)]));
  // The single file has a page, but no script for the element.
  places.value = !embedUrl && pageUrl ? "frame" : "page";
  const options = embedOptions(shell);
  const poster = embedPoster(shell);
  const steps = h("ol", { class: "embed-steps" });
  const snippet = h("textarea", { readonly: true, rows: 5, class: "snippet", "aria-label": t("embed.snippet") });
  const outcome = h("span", { class: "hint", role: "status" });

  const write = (): void => {
    if (!link) return;
    const place = places.value as Place;
    const fields = options.applyTo(link.fields);
    const tooLong = link.tooLong && "inQuery" in recipes[place];
    const embedding = { t, fields, scriptUrl: embedUrl ?? "embed.js", pageUrl: pageUrl ?? "index.html" };
    const markup = poster.markupFor(fields, recipes[place].snippet(embedding).includes("</even-out>"));
    snippet.value = tooLong ? "" : recipes[place].snippet({ ...embedding, poster: markup });
    steps.replaceChildren(...stepsOf(t, place));
    outcome.textContent = tooLong ? t("embed.tooLong") : "";
  };
  const copy = async (): Promise<void> => {
    if (snippet.value) outcome.textContent = shell.t((await copyFrom(snippet)) ? "ui.copied" : "ui.copyYourself");
  };
  const close = iconButton("close", shell.t("ui.closeDialog"), () => element.close());
  const element: HTMLDialogElement = h(
    "dialog",
    { "aria-label": shell.t("ui.embed") },
    h("div", { class: "panel-head" }, h("h2", {}, shell.t("ui.embed")), close),
    h(
      "div",
      { class: "panel-content" },
      labelled(t("embed.question"), places),
      steps,
      snippet,
      row(button(t("embed.copy"), copy, "button primary"), outcome),
      options.element,
      poster.element,
    ),
  );
  element.addEventListener("change", write);
  const open = async (): Promise<void> => {
    // Asked together, both are of the same step even while the run plays.
    [link] = await Promise.all([shell.figure.ask("link"), poster.capture()]);
    options.reset();
    element.showModal();
  };
  return { element, open };
}
