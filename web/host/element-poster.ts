import { h } from "../base/dom.ts";
import { params, plainName } from "../stage/fields.ts";
import type { Poster } from "../stage/poster.ts";

/**
 * Shows an element's `poster`, or the picture inside its tag, until the signal aborts.
 * The shadow root must assign its slots by hand.
 */
export function showOwnPoster(element: HTMLElement, poster: Poster, signal: AbortSignal): void {
  let source: string | Element | null = null;
  let picture: HTMLElement | null = null;
  /** The settings that the element had when it got this picture. */
  let madeFor = "";
  const update = (): void => {
    const given = element.getAttribute("poster") || element.querySelector(":scope > :is(img, svg, picture)");
    if (given !== source) [source, picture, madeFor] = [given, given ? pictureOf(given) : null, settingsOf(element)];
    poster.show(madeFor === settingsOf(element) ? picture : null);
  };
  const pictureOf = (given: string | Element): HTMLElement => {
    if (typeof given !== "string") {
      const slot = h("slot");
      slot.assign(given);
      return slot;
    }
    const image = h("img", { src: given, alt: "" });
    image.addEventListener("error", () => {
      if (picture === image) picture = null;
      update();
    });
    return image;
  };
  // The parser connects an element before it has read its children.
  const observer = new MutationObserver(update);
  observer.observe(element, { attributes: true, childList: true });
  signal.addEventListener("abort", () => observer.disconnect());
  update();
}

function settingsOf(element: HTMLElement): string {
  return JSON.stringify(
    [...element.attributes].flatMap(({ name, value }) =>
      Object.hasOwn(params, plainName({ name, value })) ? [name, value] : [],
    ),
  );
}
