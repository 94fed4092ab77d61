/** A sketch as an SVG file: plain shapes and real text, with no style sheet. */
import palette from "../../../assets/palette.json";
import { fontFamily } from "../../base/font.ts";
import { elementOf } from "./canvas.ts";
import type { Shape, Sketch } from "./sketch.ts";

/** Other programs know neither the page's variables nor its mixed colours. */
function plainColor(color: string, colors: Record<string, string>): string {
  const named = color.replace(/var\(--(\w+)\)/g, (_, name: string) => colors[name] ?? "");
  const [, first, percent, second] = named.match(/^color-mix\(in srgb, #(\w+) (\d+)%, #(\w+)\)$/) ?? [];
  if (!first || !second) return named;
  const share = Number(percent) / 100;
  const channels = [0, 2, 4].map((at) => {
    const channelOf = (hex: string): number => Number.parseInt(hex.slice(at, at + 2), 16);
    return Math.round(share * channelOf(first) + (1 - share) * channelOf(second));
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

export function plainShapes({ shapes }: Sketch, dark: boolean): Shape[] {
  return shapes.map((shape) => {
    const attributes = { ...shape.attributes };
    for (const name of ["fill", "stroke"]) {
      if (name in attributes) attributes[name] = plainColor(String(attributes[name]), palette[dark ? "dark" : "light"]);
    }
    return { ...shape, attributes };
  });
}

export function svgFile(sketch: Sketch, description: string, dark: boolean): string {
  const { width, height } = sketch;
  const colors = palette[dark ? "dark" : "light"];
  const frame = { width, height, viewBox: `0 0 ${width} ${height}` };
  const svg = elementOf({
    tag: "svg",
    attributes: { ...frame, role: "img", "font-family": fontFamily, "stroke-linejoin": "round" },
  });
  svg.append(
    elementOf({ tag: "title", attributes: {}, text: description }),
    elementOf({ tag: "rect", attributes: { width, height, fill: colors.card } }),
  );
  for (const shape of plainShapes(sketch, dark)) {
    const { attributes } = shape;
    // Guides pass behind the letters, as on the page.
    const halo = {
      "paint-order": "stroke",
      stroke: colors.card,
      "stroke-width": 0.22 * Number(attributes["font-size"]),
    };
    svg.append(elementOf({ ...shape, attributes: shape.tag === "text" ? { ...attributes, ...halo } : attributes }));
  }
  return new XMLSerializer().serializeToString(svg);
}
