/** A door is a button of the first screen that opens a short menu. */

import { h } from "../base/dom.ts";
import { icon } from "../base/icons.ts";
import { button } from "../base/widgets.ts";
import type { Shell } from "../controls/shell.ts";

/** Where `show` leaves only one item, doors.css puts that in the door's place. */
export function door(shell: Shell, name: "explore" | "more", items: HTMLElement[]): HTMLElement {
  const menu = h("div", { class: "menu" }, ...items);
  const closeIfOutside = (event: Event): void => {
    if (!event.composedPath().includes(element)) setOpen(false);
  };
  const setOpen = (open: boolean): void => {
    opener.ariaExpanded = String(open);
    // Only while open, or the window would keep a removed figure alive.
    if (open) window.addEventListener("pointerdown", closeIfOutside, { capture: true, signal: shell.lifetime });
    else window.removeEventListener("pointerdown", closeIfOutside, true);
  };
  const isOpen = (): boolean => opener.ariaExpanded === "true";
  const opener = button([shell.t(`ui.${name}`), icon("open")], () => setOpen(!isOpen()), "tab opener");
  const element = h("div", { class: `door door-${name}` }, opener, menu);
  const close = (): void => {
    setOpen(false);
    opener.focus({ preventScroll: true });
  };
  setOpen(false);
  // Before the item acts, since that may send the focus on.
  menu.addEventListener("click", ({ target }) => (target as Element).closest("button") && close(), true);
  element.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !isOpen()) return;
    event.stopPropagation();
    close();
  });
  element.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget && !element.contains(relatedTarget as Node)) setOpen(false);
  });
  return element;
}

/** Focuses an item, or its door while that is closed. */
export function focusItem(item: HTMLElement): void {
  const shown = item.offsetParent ? item : item.closest(".door")?.querySelector("button");
  shown?.focus();
}
