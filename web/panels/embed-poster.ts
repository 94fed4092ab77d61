import { h } from "../base/dom.ts";
import { parseSvg } from "../base/svg-text.ts";
import { checkbox } from "../base/widgets.ts";
import { textIn } from "../controls/embed-words.ts";
import type { Shell } from "../controls/shell.ts";
import type { Field } from "../stage/protocol.ts";

/** A larger picture would swamp the page's source, and slow down the page that it is meant to speed up. */
const mostKilobytes = 200;
/** About the surface of an element in a column of text. */
const size = { width: 720, height: 288, density: 2 };

export interface EmbedPoster {
  element: HTMLElement;
  /** Draws the figure as it is now. */
  capture(): Promise<void>;
  /** The markup to put inside the element's tag; empty unless it was asked for and the snippet has such a tag. */
  markupFor(fields: Field[], hasTag: boolean): string;
}

/** The Embed dialog's choice of a picture that shows until the figure runs. */
export function embedPoster(shell: Shell): EmbedPoster {
  const t = textIn(shell.language);
  const [label, box] = checkbox(t("embed.poster"), false);
  const refusal = h("p", { class: "hint", role: "status" });
  const element = h("div", {}, label, refusal);
  const draw = async (dark: boolean): Promise<string> =>
    (await shell.figure.ask("printout", { viewport: { ...size, dark }, byHand: true })).picture;
  let [light, dark] = ["", ""];
  return {
    element,
    async capture(): Promise<void> {
      [light, dark] = await Promise.all([draw(false), draw(true)]);
    },
    markupFor(fields: Field[], hasTag: boolean): string {
      const text = fields.some(({ name, value }) => name === "theme" && value === "dark") ? dark : light;
      const kilobytes = Math.ceil(text.length / 1000);
      const tooLarge = box.checked && kilobytes > mostKilobytes;
      element.hidden = !hasTag;
      refusal.textContent = tooLarge ? t("embed.poster.tooLarge", { size: kilobytes, most: mostKilobytes }) : "";
      if (!hasTag || !box.checked || tooLarge) return "";
      // Where the script does not run, the picture is as wide as the page's text.
      const picture = parseSvg(text);
      picture.setAttribute("width", "100%");
      picture.removeAttribute("height");
      // Markdown and reStructuredText keep a tag whole only on one line.
      return picture.outerHTML.replaceAll("\n", "");
    },
  };
}
