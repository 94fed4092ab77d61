import { svg } from "../../base/dom.ts";
import { fontFamily } from "../../base/font.ts";

export const fontSize = 13;

/** A colour of assets/palette.json, which follows the theme. */
export function color(name: string): string {
  return `var(--${name})`;
}

export function label(
  text: string,
  x: number,
  y: number,
  attributes: Record<string, string | number> = {},
): SVGElement {
  return svg("text", { x, y, fill: color("muted"), ...attributes }, text);
}

const ruler = document.createElement("canvas").getContext("2d");

export function widthOf(text: string): number {
  if (!ruler) return text.length * fontSize * 0.6;
  ruler.font = `${fontSize}px ${fontFamily}`;
  return ruler.measureText(text).width;
}
