/** The shapes of one illustration, and the words and units to place them with. */
import { fontFamily } from "../../base/font.ts";
import { type Language, type TextLookup, textLookup } from "../../base/language.ts";
import entries from "../../generated/text/illustration.json";

export type Attributes = Record<string, string | number>;

export interface Shape {
  tag: "rect" | "path" | "circle" | "text";
  attributes: Attributes;
  text?: string;
  motion?: Motion;
}

/** A shape with a key moves from where the shape with that key was, or else the one with the key `from`. */
export interface Motion {
  key: string;
  from?: string;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Point = [x: number, y: number];

/** Turns a value into a pixel. */
export type Scale = (value: number) => number;

export interface TextStyle {
  anchor?: "start" | "middle" | "end";
  color?: string;
  bold?: boolean;
  /** In em. */
  size?: number;
  /** Lines break at this width, and go on below. */
  width?: number;
  /** Text that is wider than this is set smaller. */
  room?: number;
}

export function scale(from: number, to: number, fromPixel: number, toPixel: number): Scale {
  return (value) => fromPixel + ((value - from) * (toPixel - fromPixel)) / (to - from || 1);
}

/** A colour of assets/palette.json, which follows the theme. A share below 1 pales it. */
export function color(name: string, share = 1): string {
  return share === 1 ? `var(--${name})` : `color-mix(in srgb, var(--${name}) ${Math.round(100 * share)}%, var(--card))`;
}

/** The stage's colours for tokens, from 0 to 1. */
export function ramp(share: number): string {
  const place = 4 * Math.min(Math.max(share, 0), 0.999);
  const stop = Math.floor(place);
  return `color-mix(in srgb, var(--ramp${stop + 1}) ${Math.round(100 * (place - stop))}%, var(--ramp${stop}))`;
}

export function stroke(name: string, width = 1.5): Attributes {
  return { fill: "none", stroke: color(name), "stroke-width": width };
}

export function dashed(name: string, width = 1.2): Attributes {
  return { ...stroke(name, width), "stroke-dasharray": "4 3" };
}

const ruler = document.createElement("canvas").getContext("2d");

/** Every illustration fits in so many em, whatever its box. */
const leastRoom = { width: 31, height: 26 };

export class Sketch {
  readonly shapes: Shape[] = [];
  readonly width: number;
  readonly height: number;
  /** The size of ordinary text, and the unit of all margins. */
  readonly em: number;
  readonly t: TextLookup<keyof typeof entries>;

  constructor(width: number, height: number, language: Language) {
    this.t = textLookup(entries, language);
    this.width = width;
    this.height = height;
    const fitting = Math.min(width / leastRoom.width, height / leastRoom.height);
    // On a large screen the drawing gains more than the text.
    this.em = Math.min(fitting, Math.max(13, 0.78 * fitting));
  }

  /** Splits the width into equal columns. */
  column(index: number, of: number): { left: number; middle: number; width: number } {
    const width = this.width / of;
    return { left: index * width, middle: (index + 0.5) * width, width };
  }

  rect({ x, y, width, height }: Box, style: Attributes, motion?: Motion): void {
    const box = { x, y: Math.min(y, y + height), width, height: Math.abs(height) };
    this.shapes.push({ tag: "rect", attributes: { ...box, ...style }, ...(motion && { motion }) });
  }

  dot([cx, cy]: Point, r: number, style: Attributes): void {
    this.shapes.push({ tag: "circle", attributes: { cx, cy, r, ...style } });
  }

  path(d: string, style: Attributes): void {
    this.shapes.push({ tag: "path", attributes: { d, ...style } });
  }

  line(points: Point[], style: Attributes): void {
    this.path(`M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`, style);
  }

  /** A horizontal line. */
  level(y: number, left: number, right: number, style: Attributes): void {
    this.path(`M${left} ${y}H${right}`, style);
  }

  /** A curve from one point to another, drawn towards a third. */
  arrow(from: Point, via: Point, to: Point, name: string): void {
    const angle = Math.atan2(via[1] - to[1], via[0] - to[0]);
    const barb = (turn: number): Point => [
      to[0] + 0.55 * this.em * Math.cos(angle + turn),
      to[1] + 0.55 * this.em * Math.sin(angle + turn),
    ];
    this.path(`M${from}Q${via} ${to}M${barb(0.45)}L${to}L${barb(-0.45)}`, stroke(name, this.em / 8));
  }

  /** Measures from y1 to y2, with its label on one side: 1 is right. */
  bracket(x: number, y1: number, y2: number, side: 1 | -1, label: string, style: TextStyle = {}): void {
    const tick = -side * 0.3 * this.em;
    this.path(`M${x + tick} ${y1}H${x}V${y2}h${tick}`, stroke(style.color ?? "ink"));
    const textStyle: TextStyle = { anchor: side > 0 ? "start" : "end", ...style };
    const lift = (this.lines(label, textStyle).length - 1) * 0.6 * this.em;
    this.text(label, [x + side * 0.35 * this.em, (y1 + y2) / 2 - lift], textStyle);
  }

  /** The point is at the middle height of the first line. Text that would leave the box is set smaller. */
  text(words: string, [x, y]: Point, style: TextStyle = {}): void {
    const { anchor = "middle" } = style;
    const lines = this.lines(words, style);
    const inBox = { start: this.width - x, middle: 2 * Math.min(x, this.width - x), end: x }[anchor];
    const room = Math.min(inBox, style.room ?? inBox);
    const widest = Math.max(...lines.map((line) => this.widthOf(line, style)));
    const size = (style.size ?? 1) * this.em * Math.min(1, Math.max(room - 0.2 * this.em, 1) / widest);
    for (const [i, line] of lines.entries()) {
      const attributes = {
        x,
        y: y + (0.35 + 1.22 * i) * size,
        fill: color(style.color ?? "ink"),
        "font-size": size,
        "font-weight": style.bold ? 700 : 400,
        "text-anchor": anchor,
      };
      this.shapes.push({ tag: "text", attributes, text: line });
    }
  }

  private widthOf(words: string, { size = 1, bold }: TextStyle): number {
    if (!ruler) return 0.6 * size * this.em * words.length;
    ruler.font = `${bold ? 700 : 400} ${size * this.em}px ${fontFamily}`;
    return ruler.measureText(words).width;
  }

  private lines(words: string, style: TextStyle): string[] {
    const lines: string[] = [];
    // A relation stays on one line with its two sides. Chinese has no spaces, and breaks before any character.
    for (const word of words.replace(/ ([=<>≤≥+−×]) /g, "\u00a0$1\u00a0").split(/(?= |\p{Script=Han})/u)) {
      const longer = `${lines.at(-1)}${word}`;
      const fits = lines.length > 0 && (!style.width || this.widthOf(longer, style) <= style.width);
      if (fits) lines[lines.length - 1] = longer;
      else lines.push(word.trim());
    }
    return lines;
  }
}
