import { copyFrom } from "../base/clipboard.ts";
import { h } from "../base/dom.ts";
import { button, labelled, select } from "../base/widgets.ts";
import { type Place, queryOf, recipes, stepsOf } from "../controls/embed-recipes.ts";
import { textIn as embedTextIn } from "../controls/embed-words.ts";
import type { Field } from "../stage/protocol.ts";
import type { Context, Pane } from "./pane.ts";

/** Gives the one link for the class, or the embed code for a place. */
export function linkPane({ shell, t, fields, consult, changed }: Context): Pane {
  const embedText = embedTextIn(shell.language);
  const { embedUrl, pageUrl } = shell.loader;
  const embeds = (Object.keys(recipes) as Place[]).map((place) => [place, embedText(`embed.place.${place}`)] as const);
  const places = select(pageUrl ? [["", t("lecturer.asLink")], ...embeds] : embeds);
  places.addEventListener("change", changed);
  const steps = h("ol", { class: "embed-steps", hidden: true });
  const local = h("p", { class: "hint", hidden: true }, t("lecturer.localLink"));
  const snippet = h("textarea", { readonly: true, rows: 4, class: "snippet", "aria-label": t("lecturer.snippet") });
  const outcome = h("span", { class: "hint", role: "status" });
  const copy = async (): Promise<void> => {
    if (snippet.value) outcome.textContent = shell.t((await copyFrom(snippet)) ? "ui.copied" : "ui.copyYourself");
  };
  const show = (link: Field[]): void => {
    const place = places.value as Place | "";
    const site = { scriptUrl: embedUrl ?? "embed.js", pageUrl: pageUrl ?? "index.html" };
    const embedding = { t: embedText, fields: link, ...site };
    snippet.value = place ? recipes[place].snippet(embedding) : (shell.linkTo(queryOf(embedding)) ?? "");
    steps.replaceChildren(...(place ? stepsOf(embedText, place) : []));
    steps.hidden = !place;
    local.hidden = Boolean(place) || !pageUrl?.startsWith("file:");
  };
  return {
    inputs: [h("p", {}, t("lecturer.link.lead")), labelled(t("lecturer.place"), places)],
    output: h(
      "div",
      {},
      steps,
      snippet,
      local,
      h("div", { class: "row" }, button(t("lecturer.copy"), copy, "button primary"), outcome),
    ),
    clear(): void {
      snippet.value = outcome.textContent = "";
    },
    async work() {
      const { link = [] } = await consult({ task: "link", fields: fields() });
      return () => show(link);
    },
  };
}
