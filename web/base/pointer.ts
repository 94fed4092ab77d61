import { selfAndAncestors } from "./dom.ts";

/** Where a pointer is in an element, as shares of its width and height, under any CSS zoom or scale. */
export function pointerShare(element: Element, { clientX, clientY }: MouseEvent): { x: number; y: number } {
  const box = element.getBoundingClientRect();
  const zoom = boxesIgnoreZoom() ? zoomOf(element) : 1;
  return { x: (clientX / zoom - box.left) / box.width, y: (clientY / zoom - box.top) / box.height };
}

let ignoresZoom: boolean | undefined;

/** Older WebKit and Chromium divide an element's box by its zoom, but not the pointer's place. */
function boxesIgnoreZoom(): boolean {
  if (ignoresZoom === undefined) {
    const probe = document.documentElement.appendChild(document.createElement("div"));
    probe.style.cssText = "all:initial!important;position:fixed!important;width:10px!important;zoom:2!important";
    ignoresZoom = probe.getBoundingClientRect().width < 15 && CSS.supports("zoom", "2");
    probe.remove();
  }
  return ignoresZoom;
}

function zoomOf(element: Element): number {
  let zoom = 1;
  for (const box of selfAndAncestors(element)) zoom *= Number(getComputedStyle(box).getPropertyValue("zoom")) || 1;
  return zoom;
}
