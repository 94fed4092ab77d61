import { parseSvg } from "../base/svg-text.ts";

/** Only those of a tag: Go escapes each > in a text. */
const attributes = /([\w-]+)="([^"]*)"(?=[^<]*>)/g;

/** Turns an element from one line of SVG into another, if the two differ only in the values of their attributes. */
function change(element: Element | undefined, from: string, to: string): boolean {
  if (from === to) return true;
  if (!element || from.replace(attributes, "$1") !== to.replace(attributes, "$1")) return false;
  for (const [written, name = "", value = ""] of to.matchAll(attributes)) {
    if (!from.includes(` ${written}`)) element.setAttribute(name, value);
  }
  return true;
}

/**
 * Returns a function that shows one SVG of Go's after another in a host.
 * It keeps as many elements as it can, since during play new ones would cost more than all the rest.
 */
export function liveSvg(host: Element): (text: string) => void {
  let shown: string[] = [];
  return (text) => {
    // The opening tag, and then a line for each element.
    const lines = text.trimEnd().split("\n").slice(0, -1);
    const picture = host.firstElementChild;
    if (picture && lines[0] === shown[0]) {
      const elements = [picture, ...picture.children];
      let kept = 1;
      while (kept < lines.length && change(elements[kept], shown[kept] ?? "", lines[kept] ?? "")) kept++;
      for (const element of elements.slice(kept)) element.remove();
      if (kept < lines.length) picture.insertAdjacentHTML("beforeend", lines.slice(kept).join(""));
    } else {
      host.replaceChildren(parseSvg(text));
    }
    shown = lines;
  };
}
