import { h } from "../base/dom.ts";
import { parseSvg } from "../base/svg-text.ts";
import type { Figure } from "../stage/figure.ts";

/** Fills the element that takes the place of the stage and its controls on paper, until the signal aborts. */
export function fillForPrint(element: HTMLElement, figure: Figure, signal: AbortSignal): void {
  const fill = (): void => {
    const copy = figure.printCopy.now();
    const lines = copy
      ? [
          h("p", {}, copy.caption),
          h("p", { class: "printed-footer" }, ...copy.footer.map((line) => h("span", {}, line))),
        ]
      : [];
    element.replaceChildren(...(copy ? [parseSvg(copy.picture)] : []), ...lines);
  };
  const clear = (): void => element.replaceChildren();
  window.addEventListener("beforeprint", fill, { signal });
  window.addEventListener("afterprint", clear, { signal });
  // Tools that only emulate the print medium send neither event.
  const medium = matchMedia("print");
  medium.addEventListener("change", () => (medium.matches ? element.firstChild || fill() : clear()), { signal });
}
