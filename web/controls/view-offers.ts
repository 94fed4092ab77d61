import { h, hasFocus, setText } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import { send } from "./commands.ts";
import { explain } from "./explanation.ts";
import type { Shell } from "./shell.ts";

/** The buttons that Go offers with the view on show. Each keeps its element, so that the focus stays in the row. */
export function viewOffers(shell: Shell): HTMLElement {
  const { runInfo } = shell.figure;
  const element = h("div", { class: "row view-offers" });
  const buttons: HTMLButtonElement[] = [];
  const accept = (index: number) => (): void => {
    const offer = runInfo.value?.offers[index];
    if (offer) send(shell, "set", { fields: offer.fields });
  };
  runInfo.watch(({ offers }) => {
    while (buttons.length < offers.length) {
      buttons.push(element.appendChild(button("", accept(buttons.length), "button small")));
    }
    for (const [index, shown] of buttons.entries()) {
      const offer = offers[index];
      if (offer) setText(explain(shown, offer.reason), offer.label);
      else if (hasFocus(shown)) buttons[offers.length - 1]?.focus({ preventScroll: true });
      shown.hidden = !offer;
    }
  });
  return element;
}
