/** Whether the page behind an element is dark, for theme=auto. */
import { selfAndAncestors } from "../base/dom.ts";

/** A background that covers less than this lets the one behind it decide. */
const leastOpacity = 0.5;
const middleBrightness = 128;

export function isOnDarkPage(element: Element): boolean {
  for (const box of selfAndAncestors(element)) {
    const style = getComputedStyle(box);
    const { opacity, dark } = readColor(style.backgroundColor);
    if (opacity >= leastOpacity) return dark;
    // A picture cannot be read, but the text on it tells.
    if (style.backgroundImage !== "none") return !readColor(getComputedStyle(element).color).dark;
  }
  return hasDarkCanvas();
}

/** A page without a background is white, unless it has opted in to a dark scheme. */
function hasDarkCanvas(): boolean {
  const declared = getComputedStyle(document.documentElement).colorScheme;
  const meta = document.querySelector('meta[name="color-scheme"]')?.getAttribute("content");
  const schemes = declared === "normal" ? (meta ?? "") : declared;
  return schemes.includes("dark") && (!schemes.includes("light") || matchMedia("(prefers-color-scheme: dark)").matches);
}

interface Shade {
  opacity: number;
  dark: boolean;
}

const shades = new Map<string, Shade>();
const mostShades = 100;

/** A canvas turns any CSS colour, such as oklch(), into red, green and blue. */
function readColor(color: string): Shade {
  const known = shades.get(color);
  if (known) return known;
  const canvas = Object.assign(document.createElement("canvas"), { width: 1, height: 1 });
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  // Plain colours skip the canvas, whose pixels a browser may scramble for privacy.
  let channels = /^rgba?\(/.test(color) ? color.match(/[\d.]+/g)?.map(Number) : undefined;
  if (!channels && pen) {
    pen.fillStyle = color;
    pen.fillRect(0, 0, 1, 1);
    channels = [...pen.getImageData(0, 0, 1, 1).data].map((value, i) => (i === 3 ? value / 255 : value));
  }
  const [red = 255, green = 255, blue = 255, opacity = 1] = channels ?? [];
  const shade = { opacity, dark: 0.299 * red + 0.587 * green + 0.114 * blue < middleBrightness };
  if (shades.size === mostShades) shades.clear();
  shades.set(color, shade);
  return shade;
}
