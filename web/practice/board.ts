import { h } from "../base/dom.ts";
import type { Card } from "../generated/practice.ts";
import type { Text } from "./words.ts";

/** Fewer would make a low pile's tokens huge. */
const leastRows = 9;
/** A pile that ends on the edge of the goal must be seen to end inside it. */
const bandMargin = 0.35;
const flightMilliseconds = 320;

export interface Column {
  node: number;
  tokens: number[];
  /** Tells the same node before and after a step apart. */
  when?: "before" | "after";
}

interface Pile extends Column {
  element: HTMLElement;
  stack: HTMLElement;
  load: HTMLElement;
}

/** The state of a question, made of elements that can be focused, pressed and dragged. */
export class Board {
  readonly element = h("div", { class: "board" });
  /** Covers the rows of the piles, for what is drawn across them. */
  readonly rowsLayer = h("div", { class: "board-rows" });
  readonly piles: Pile[];
  readonly rows: number;
  private readonly card: Card;
  private readonly t: Text;
  private readonly still: boolean;
  private readonly tokens = new Map<string, HTMLElement>();

  constructor(card: Card, columns: Column[], t: Text, still: boolean) {
    [this.card, this.t, this.still] = [card, t, still];
    this.rows = Math.max(leastRows, Math.max(...card.question.loads) + 1);
    this.piles = columns.map((column) => this.pile(column));
    this.element.dataset.kind = card.question.kind;
    this.element.classList.toggle("numbered", this.numbered);
    this.element.append(this.guides(), ...this.piles.map((pile) => pile.element), this.rowsLayer);
    this.show(columns.map((column) => column.tokens));
  }

  /** Where only the loads matter, the numbers of tokens would be noise. */
  private get numbered(): boolean {
    return ["move", "mode", "height", "chance"].includes(this.card.question.kind);
  }

  /** Returns "u" or "v" for a node of the question's pair. */
  roleOf(node: number): string {
    const { u, v } = this.card.question;
    return node === u ? "u" : node === v ? "v" : "";
  }

  nameOf({ node, when }: Column): string {
    const role = this.roleOf(node);
    const name = this.t(role ? "practice.board.nodeOfPair" : "practice.board.node", { node, role });
    return when ? this.t(`practice.board.${when}Name`, { name }) : name;
  }

  token(id: number, when = ""): HTMLElement {
    const known = this.tokens.get(when + id);
    if (known) return known;
    const element = h("span", { class: "board-token", "data-token": id }, this.numbered && String(id));
    element.classList.toggle("asked", id === this.card.question.token);
    for (const [theme, colors] of this.card.colors.entries()) {
      const [fill = 0, ink = 0] = colors[id] ?? [];
      element.style.setProperty(`--fill${theme}`, colorOf(fill));
      element.style.setProperty(`--ink${theme}`, colorOf(ink));
    }
    this.tokens.set(when + id, element);
    return element;
  }

  /** Puts the tokens into the piles; each flies there from where it is. */
  show(piles: number[][]): void {
    const before = [...this.tokens.values()].map((token) => [token, token.getBoundingClientRect()] as const);
    const rows = Math.max(this.rows, ...piles.map((tokens) => tokens.length));
    this.element.style.setProperty("--rows", String(rows));
    for (const [i, pile] of this.piles.entries()) {
      pile.tokens = piles[i] ?? [];
      pile.stack.replaceChildren(...pile.tokens.map((id) => this.token(id, pile.when)));
      pile.load.dataset.text = String(pile.tokens.length);
      pile.element.style.setProperty("--load", String(pile.tokens.length));
      const values = { name: this.nameOf(pile), load: pile.tokens.length, tokens: pile.tokens.join(", ") };
      pile.element.ariaLabel = this.t(
        this.numbered && values.load ? "practice.board.pile" : "practice.board.load",
        values,
      );
    }
    for (const [token, from] of before) this.fly(token, from);
  }

  private fly(token: HTMLElement, from: DOMRect): void {
    token.style.translate = "";
    for (const flight of token.getAnimations()) flight.cancel();
    const to = token.getBoundingClientRect();
    const [x, y] = [from.x - to.x, from.y - to.y];
    if (this.still || from.width === 0 || (x === 0 && y === 0)) return;
    const arc = Math.abs(x) < 1 ? [] : [{ translate: `${x / 2}px ${Math.min(y, 0) - 14}px` }];
    const frames = [{ translate: `${x}px ${y}px`, zIndex: 2 }, ...arc, { translate: "0 0", zIndex: 2 }];
    token.animate(frames, { duration: flightMilliseconds, easing: "ease-in-out" });
  }

  private pile(column: Column): Pile {
    const role = this.roleOf(column.node);
    const stack = h("span", { class: "board-stack" });
    const load = h("span", { class: "board-load", "aria-hidden": "true" });
    const name = h("span", { "data-text": column.node }, h("b", { class: "board-role" }, role));
    const when = column.when ? h("small", {}, this.t(`practice.board.${column.when}`)) : null;
    const foot = h("span", { class: "board-foot", "aria-hidden": "true" }, name, when);
    const element = h("div", { class: "board-pile", role: "img", "data-when": column.when }, stack, load, foot);
    element.classList.toggle("aside", this.card.question.u != null && !role);
    return { ...column, element, stack, load };
  }

  private guides(): HTMLElement {
    const { question, rounded, band } = this.card;
    const layer = h("div", { class: "board-rows board-guides", "aria-hidden": "true" });
    const add = (className: string, from: number, to: number, label = ""): void => {
      const guide = h("div", { class: className }, h("span", {}, label));
      guide.style.setProperty("--from", String(from));
      guide.style.setProperty("--to", String(Math.min(to, this.rows)));
      layer.append(guide);
    };
    if (band && question.kind === "fewest") add("board-goal", Math.max(band[0] - bandMargin, 0), band[1] + bandMargin);
    else if (band) add("board-mixed", ...band);
    if (["mode", "height", "chance"].includes(question.kind)) {
      for (let row = 0; row < this.rows; row++) add("board-tick", row, row + 1, this.t.count(row - rounded));
      add("board-tick board-axis", this.rows, this.rows, "ĥ");
    }
    if (["drop", "goals"].includes(question.kind)) {
      add("board-average", rounded, rounded, this.t("practice.average", { r: rounded }));
    }
    return layer;
  }
}

function colorOf(texel: number): string {
  return `rgb(${texel & 255} ${(texel >> 8) & 255} ${(texel >> 16) & 255})`;
}
