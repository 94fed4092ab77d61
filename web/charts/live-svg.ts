import { parseSvg } from "../base/svg-text.ts";

/**
 * Returns a function that shows one SVG of Go's after another in a host.
 * It keeps the elements with which both begin: during play those are the axes, whose text is slow to lay out.
 */
export function liveSvg(host: Element): (text: string) => void {
  let shown: string[] = [];
  return (text) => {
    // The opening tag, and then a line for each element.
    const lines = text.trimEnd().split("\n").slice(0, -1);
    const picture = host.firstElementChild;
    if (picture && lines[0] === shown[0]) {
      let same = 1;
      while (same < lines.length && lines[same] === shown[same]) same++;
      for (const element of [...picture.children].slice(same - 1)) element.remove();
      picture.insertAdjacentHTML("beforeend", lines.slice(same).join(""));
    } else {
      host.replaceChildren(parseSvg(text));
    }
    shown = lines;
  };
}
