import { setText } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import type { Figure } from "../stage/figure.ts";

/** The button that follows a refused graph, such as the one to keep its largest part. */
export function graphOffer(figure: Figure, onTaken: (done: Promise<void>) => unknown): HTMLButtonElement {
  const element = button("", () => onTaken(figure.act("graphOffer")));
  element.hidden = true;
  figure.settingsInfo.watch(({ graph }) => {
    setText(element, graph.offer);
    element.hidden = graph.offer === "";
  });
  return element;
}
