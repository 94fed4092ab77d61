/**
 * Paints the SVG that Go writes, which has only rect, path and text. Loading it as
 * an image would be slower, and a host's content security policy may forbid that.
 */
import { fontFamily } from "../base/font.ts";

const alignments: Record<string, CanvasTextAlign> = { middle: "center", end: "right" };

export class SvgCanvas {
  readonly element = document.createElement("canvas");
  /** Every frame is read back, which is slow from a graphics card, and slower still from an emulated one. */
  private readonly pen = this.element.getContext("2d", {
    alpha: false,
    willReadFrequently: true,
  }) as CanvasRenderingContext2D;
  private readonly longestSide: number;

  /** The canvas gets twice the pixels of the SVG, within the longest side. */
  constructor(longestSide: number) {
    this.longestSide = longestSide;
  }

  paint(text: string): void {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    const size = [numberOf(svg, "width"), numberOf(svg, "height")];
    const scale = Math.min(2, this.longestSide / Math.max(...size));
    // H.264 needs even sides.
    const [width = 0, height = 0] = size.map((side) => 2 * Math.round((side * scale) / 2));
    if (this.element.width !== width || this.element.height !== height) Object.assign(this.element, { width, height });
    const [, , across = 1, down = 1] = (svg.getAttribute("viewBox") ?? "").split(" ").map(Number);
    this.pen.setTransform(width / across, 0, 0, height / down, 0, 0);
    for (let shape = svg.firstElementChild; shape; shape = shape.nextElementSibling) this.paintShape(shape);
  }

  private paintShape(shape: Element): void {
    const { pen } = this;
    const stroke = shape.getAttribute("stroke");
    const [x, y] = [numberOf(shape, "x"), numberOf(shape, "y")];
    pen.globalAlpha = Number(shape.getAttribute(stroke ? "stroke-opacity" : "fill-opacity") ?? 1);
    pen[stroke ? "strokeStyle" : "fillStyle"] = stroke ?? shape.getAttribute("fill") ?? "";
    if (shape.localName === "text") {
      pen.font = `${shape.getAttribute("font-weight") ?? 400} ${numberOf(shape, "font-size")}px ${fontFamily}`;
      pen.textAlign = alignments[shape.getAttribute("text-anchor") ?? ""] ?? "left";
      pen.fillText(shape.textContent, x, y);
      return;
    }
    const path = new Path2D(shape.getAttribute("d") ?? "");
    if (shape.localName === "rect") {
      path.roundRect(x, y, numberOf(shape, "width"), numberOf(shape, "height"), numberOf(shape, "rx"));
    }
    pen.lineWidth = numberOf(shape, "stroke-width");
    pen.lineCap = (shape.getAttribute("stroke-linecap") ?? "round") as CanvasLineCap;
    pen.setLineDash(shape.getAttribute("stroke-dasharray")?.split(" ").map(Number) ?? []);
    if (stroke) pen.stroke(path);
    else pen.fill(path);
  }
}

function numberOf(element: Element, attribute: string): number {
  return Number(element.getAttribute(attribute));
}
