import { copyFrom } from "../base/clipboard.ts";
import { h } from "../base/dom.ts";
import { textLookup } from "../base/language.ts";
import { button, labelled, select } from "../base/widgets.ts";
import entries from "../generated/text/lecturer.json";
import type { Field } from "../stage/protocol.ts";
import { type Place, queryOf, recipes, stepsOf } from "./embed-recipes.ts";
import { textIn as embedTextIn } from "./embed-words.ts";
import type { Shell } from "./shell.ts";

export interface LinkOrEmbed {
  /** Asks where it will go. */
  chooser: HTMLElement;
  output: HTMLElement;
  /** The chosen place, or "" for a link. */
  place(): string;
  /** Whether the chosen place puts the settings into a query, which has a greatest length. */
  needsQuery(): boolean;
  show(fields: Field[]): void;
  clear(): void;
}

const onOwnComputer = /^(file:|https?:\/\/(localhost|127(\.\d+){3}|\[::1\])[:/])/;

/** Gives some settings as a link, or as the embed code for a place. */
export function linkOrEmbed(shell: Shell, onChoice: () => void): LinkOrEmbed {
  const [t, embedText] = [textLookup(entries, shell.language), embedTextIn(shell.language)];
  const { embedUrl, pageUrl } = shell.loader;
  const embeds = (Object.keys(recipes) as Place[]).map((place) => [place, embedText(`embed.place.${place}`)] as const);
  const places = select(pageUrl ? [["", t("lecturer.asLink")], ...embeds] : embeds);
  places.addEventListener("change", onChoice);
  const steps = h("ol", { class: "embed-steps", hidden: true });
  const local = h("p", { class: "hint", hidden: true }, t("lecturer.localLink"));
  const snippet = h("textarea", { readonly: true, rows: 4, class: "snippet", "aria-label": t("lecturer.snippet") });
  const outcome = h("span", { class: "hint", role: "status" });
  const copy = async (): Promise<void> => {
    if (snippet.value) outcome.textContent = shell.t((await copyFrom(snippet)) ? "ui.copied" : "ui.copyYourself");
  };
  const copying = h("div", { class: "row" }, button(t("lecturer.copy"), copy, "button primary"), outcome);
  return {
    chooser: labelled(t("lecturer.place"), places),
    output: h("div", {}, steps, snippet, local, copying),
    place: () => places.value,
    needsQuery: () => !places.value || "inQuery" in recipes[places.value as Place],
    show(fields: Field[]): void {
      const place = places.value as Place | "";
      const site = { scriptUrl: embedUrl ?? "embed.js", pageUrl: pageUrl ?? "index.html" };
      const embedding = { t: embedText, fields, ...site };
      snippet.value = place ? recipes[place].snippet(embedding) : (shell.linkTo(queryOf(embedding)) ?? "");
      steps.replaceChildren(...(place ? stepsOf(embedText, place) : []));
      steps.hidden = !place;
      local.hidden = Boolean(place) || !onOwnComputer.test(pageUrl ?? "");
    },
    clear(): void {
      snippet.value = outcome.textContent = "";
    },
  };
}
