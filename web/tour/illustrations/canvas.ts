import type { Attributes, Shape } from "./sketch.ts";

const namespace = "http://www.w3.org/2000/svg";

/** The attributes that move. */
const geometry = ["x", "y", "width", "height"] as const;

/** The share of a transition after which new labels appear, so that none speaks of shapes still on their way. */
const arrival = 0.8;

function signature({ attributes, text }: Shape): string {
  return JSON.stringify([attributes, text]);
}

function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

/** Where a shape is at a share of its way. One that changes column flies in an arc. */
function between(from: Attributes, to: Attributes, share: number): Attributes {
  const eased = share * share * (3 - 2 * share);
  const at = (name: string): number => Number(from[name]) + (Number(to[name]) - Number(from[name])) * eased;
  const lift = 0.25 * Math.abs(Number(to.x) - Number(from.x)) * Math.sin(Math.PI * eased);
  const fill = (share < 0.5 ? from : to).fill ?? "none";
  return { fill, x: at("x"), y: at("y") - lift, width: at("width"), height: at("height") };
}

export function elementOf({ tag, attributes, text }: Omit<Shape, "tag"> & { tag: string }): SVGElement {
  const element = document.createElementNS(namespace, tag);
  setAttributes(element, attributes);
  element.textContent = text ?? "";
  return element;
}

/** An SVG element that shows one list of shapes after another. */
export class Canvas {
  readonly element = document.createElementNS(namespace, "svg");
  private shown: Shape[] = [];
  private frame = 0;

  show(shapes: Shape[], milliseconds: number): void {
    cancelAnimationFrame(this.frame);
    const before = this.shown;
    this.shown = shapes;
    const elements = shapes.map(elementOf);
    this.element.replaceChildren(...elements);
    if (milliseconds > 0) this.animate(before, elements, milliseconds);
  }

  private animate(before: Shape[], elements: SVGElement[], milliseconds: number): void {
    const places = new Map(before.flatMap(({ motion, attributes }) => (motion ? [[motion.key, attributes]] : [])));
    const unchanged = new Set(before.map(signature));
    const moving: [element: SVGElement, from: Attributes, to: Attributes][] = [];
    const appearing: SVGElement[] = [];
    for (const [i, shape] of this.shown.entries()) {
      const [element, { motion, attributes }] = [elements[i] as SVGElement, shape];
      const from = motion && (places.get(motion.key) ?? places.get(motion.from ?? ""));
      if (from && geometry.some((name) => from[name] !== attributes[name])) moving.push([element, from, attributes]);
      else if (!from && !unchanged.has(signature(shape))) appearing.push(element);
    }
    if (moving.length === 0) return;
    const start = performance.now();
    const advance = (): void => {
      const share = Math.min((performance.now() - start) / milliseconds, 1);
      for (const [element, from, to] of moving) setAttributes(element, between(from, to, share));
      for (const element of appearing)
        setAttributes(element, { opacity: Math.max(share - arrival, 0) / (1 - arrival) });
      if (share < 1) this.frame = requestAnimationFrame(advance);
    };
    advance();
  }
}
