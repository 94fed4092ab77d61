/** A short meaning for a word or a control, shown on hover, tap or focus. */
import { h } from "../base/dom.ts";

/** A pointer that only passes over something does not ask for its meaning. */
const hoverMilliseconds = 300;
/** The time for a pointer to cross from a word to its explanation. */
const leaveMilliseconds = 150;
const gapPixels = 6;

export function explain<T extends HTMLElement>(element: T, meaning: string): T {
  element.dataset.meaning = meaning;
  (element.querySelector("input") ?? element).setAttribute("aria-description", meaning);
  return element;
}

/** Like `explain`, for what is no control, and so needs a way to get the focus. */
export function term<T extends HTMLElement>(element: T, meaning: string): T {
  element.classList.add("term");
  element.tabIndex = 0;
  return explain(element, meaning);
}

/** The one bubble that shows the meanings of everything within the root. */
export function explanationBubble(root: HTMLElement): HTMLElement {
  // Screen readers get the same words from aria-description.
  const bubble = h("div", { class: "explanation", "aria-hidden": "true", hidden: true });
  let subject: HTMLElement | null = null;
  let timer = 0;
  const show = (element: HTMLElement | null, meaning = element?.dataset.meaning): void => {
    clearTimeout(timer);
    subject = element;
    bubble.hidden = !meaning;
    bubble.textContent = meaning ?? "";
    if (!element || !meaning) return;
    place(bubble, element, root);
    // On the window, since a pointer can ask for a meaning while the focus is elsewhere.
    window.addEventListener("keydown", hide, { capture: true, once: true });
  };
  const hide = (): void => show(null);
  const showLater = (element: HTMLElement | null): void => {
    clearTimeout(timer);
    if (element !== subject) timer = window.setTimeout(show, element ? hoverMilliseconds : leaveMilliseconds, element);
  };
  const subjectOf = ({ target }: Event): HTMLElement | null =>
    target === bubble ? subject : (target as Element).closest("[data-meaning]");

  root.addEventListener("pointerover", (event) => event.pointerType !== "touch" && showLater(subjectOf(event)));
  root.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && showLater(null));
  root.addEventListener("pointerdown", (event) => {
    const element = event.target === bubble ? null : subjectOf(event);
    // A tap on a control works it; a second tap on a word closes its explanation.
    const asks = !element?.matches("button, label") && (event.pointerType !== "touch" || element !== subject);
    show(asks ? element : null);
  });
  root.addEventListener("focusin", (event) => {
    const target = event.target as HTMLElement;
    if (!target.matches(":focus-visible")) return;
    show(subjectOf(event) ?? target, target.getAttribute("aria-description") ?? "");
  });
  root.addEventListener("focusout", (event) => subject?.contains(event.target as Node) && show(null));
  return bubble;
}

/** Puts the bubble under its subject, or above it in the lower half of the figure. */
function place(bubble: HTMLElement, subject: HTMLElement, root: HTMLElement): void {
  const [frame, box] = [root.getBoundingClientRect(), subject.getBoundingClientRect()];
  // A slide deck scales the figure.
  const scale = root.offsetWidth / frame.width;
  const [middle, top] = [(box.x + box.width / 2 - frame.x) * scale, (box.y - frame.y) * scale];
  const left = Math.min(middle - bubble.offsetWidth / 2, root.clientWidth - bubble.offsetWidth - gapPixels);
  const y = top > root.clientHeight / 2 ? top - bubble.offsetHeight - gapPixels : top + box.height * scale + gapPixels;
  bubble.style.translate = `${Math.max(gapPixels, left)}px ${y + root.scrollTop}px`;
}
