export type Child = Node | string | null | false;
type Attributes = Record<string, string | number | boolean | undefined>;

/** What these hold is code or data, which a browser must not translate. */
const codeTags = ["code", "pre", "textarea"];

/** Makes an element. Strings become text, never markup; false leaves an attribute out. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  // Without it Safari does not focus a clicked control, and the figure would hear no keys.
  if (tag === "button" || tag === "input" || tag === "summary") element.tabIndex = 0;
  if (codeTags.includes(tag)) element.translate = false;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...children.filter((child) => child !== null && child !== false));
  return element;
}

/** Makes an element of an SVG picture. */
export function svg(
  tag: string,
  attributes: Record<string, string | number> = {},
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, typeof value === "number" ? String(Number(value.toFixed(2))) : value);
  }
  element.append(...children);
  return element;
}

/** What was last written to an element. A browser's translation replaces what it shows. */
const written = new WeakMap<Element, string>();

/** Writes only a change, so that selections, screen readers and translations are left alone. Returns whether it wrote. */
export function setText(element: Element, text: string): boolean {
  const changed = (written.get(element) ?? element.textContent) !== text;
  written.set(element, text);
  if (changed) element.textContent = text;
  return changed;
}

/** Like `disabled`, but the control keeps the focus. */
export function setUnavailable(control: HTMLElement, unavailable: boolean): void {
  if ((control.ariaDisabled === "true") !== unavailable) control.setAttribute("aria-disabled", String(unavailable));
}

export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Document | ShadowRoot).activeElement === element;
}

/** The element and those that it is drawn in, through slots and out of shadow roots. */
export function* selfAndAncestors(element: Element): Generator<Element> {
  let box: Element | undefined = element;
  while (box) {
    yield box;
    box = box.assignedSlot ?? box.parentElement ?? (box.getRootNode() as Partial<ShadowRoot>).host;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs the task for the latest call only, never twice at once, and at most every so often. */
export function paced(task: () => Promise<unknown>, milliseconds: number): () => void {
  let running = false;
  let again = false;
  const run = async (): Promise<void> => {
    again = true;
    if (running) return;
    running = true;
    while (again) {
      again = false;
      // A failed stage says so itself.
      await task().catch(() => {});
      await new Promise((resolve) => setTimeout(resolve, milliseconds));
    }
    running = false;
  };
  return run;
}
