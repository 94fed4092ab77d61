/** The languages that a figure's surroundings ask for, as tags like "de-CH", the most wanted first. */
import { selfAndAncestors } from "../base/dom.ts";

/** The language of the text around an element. Its own `lang` is a setting. */
export function languageAround(element: Element): string[] {
  const marked = [...selfAndAncestors(element)].slice(1).find((box) => box.hasAttribute("lang"));
  return [marked?.getAttribute("lang") ?? ""];
}

/** The browser's languages. A frame that can see the page around it follows that page. */
export function languagesOfPage(): readonly string[] {
  const frame = window.frameElement;
  const [around] = frame?.hasAttribute("lang") ? [frame.getAttribute("lang")] : frame ? languageAround(frame) : [];
  return around ? [around] : navigator.languages;
}

/** Calls back when any `lang` in the document changes, until the signal aborts. */
export function watchLangAttributes(onChange: () => void, signal: AbortSignal): void {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { subtree: true, attributeFilter: ["lang"] });
  signal.addEventListener("abort", () => observer.disconnect());
}
