import { h, setText } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import { send } from "./commands.ts";
import type { Shell } from "./shell.ts";

/**
 * Go's offer of a sensible number of tokens. It shows only once the reader has let go of one
 * of the sliders: a link may mean its few tokens, and a row that appeared in a drag would move the slider.
 */
export function averageOffer(shell: Shell, sliders: HTMLElement[]): HTMLElement {
  const { settingsInfo } = shell.figure;
  const reason = h("span");
  const accept = button(
    "",
    () => {
      send(shell, "set", { fields: settingsInfo.value?.offer?.fields ?? [] });
      sliders.at(-1)?.querySelector("input")?.focus({ preventScroll: true });
    },
    "link",
  );
  const element = h("p", { class: "offer", hidden: true }, reason, " ", accept);
  let reader: "absent" | "dragging" | "done" = "absent";
  const show = (): void => {
    const offer = settingsInfo.value?.offer;
    if (reader === "done" && offer && element.hidden) shell.announce(`${offer.reason} ${offer.label}`);
    if (reader === "done") element.hidden = !offer;
    if (!offer) return;
    setText(reason, offer.reason);
    setText(accept, offer.label);
  };
  for (const slider of sliders) {
    slider.addEventListener("input", () => {
      reader = "dragging";
    });
    for (const type of ["change", "pointerup", "focusout"]) {
      slider.addEventListener(type, () => {
        if (reader === "dragging") reader = "done";
        show();
      });
    }
  }
  settingsInfo.watch(show);
  return element;
}
