import { h } from "../base/dom.ts";
import { linkOrEmbed } from "../controls/link-or-embed.ts";
import type { Context, Pane } from "./pane.ts";

/** Gives the one link for the class, or the embed code for a place. */
export function linkPane({ shell, t, fields, consult, changed }: Context): Pane {
  const { chooser, output, show, clear } = linkOrEmbed(shell, changed);
  return {
    inputs: [h("p", {}, t("lecturer.link.lead")), chooser],
    output,
    clear,
    async work() {
      const { link = [] } = await consult({ task: "link", fields: fields() });
      return () => show(link);
    },
  };
}
