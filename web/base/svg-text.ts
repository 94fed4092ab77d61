/** Turns SVG text that Go has written into an element. It has no style or script, so any policy allows it. */
export function parseSvg(text: string): Element {
  return document.adoptNode(new DOMParser().parseFromString(text, "image/svg+xml").documentElement);
}
