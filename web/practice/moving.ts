import type { Board } from "./board.ts";
import type { Text } from "./words.ts";

/** A pointer that moves less than this has tapped. */
const dragPixels = 6;

export interface Moving {
  board: Board;
  /** The tokens of every node at the start, and now. The latter are changed in place. */
  start: number[][];
  piles: number[][];
  pair: [number, number];
  /** Whether only the loads matter, so that a tap always sends the top token. */
  countsOnly: boolean;
  t: Text;
  changed(announcement: string): void;
}

/** Lets the tokens of a pair be tapped, dragged or keyed across and into order. Returns how to show the piles anew. */
export function letTokensMove({ board, start, piles, pair, countsOnly, t, changed }: Moving): () => void {
  const pileAt = (node: number): number[] => piles[node] ?? [];
  const nodeOf = (id: number): number => piles.findIndex((pile) => pile.includes(id));
  const other = (node: number): number => (node === pair[0] ? pair[1] : pair[0]);
  const describe = (id: number): string => {
    const node = nodeOf(id);
    const name = board.nameOf({ node, tokens: [] });
    return t("practice.board.token", { token: id, name, height: pileAt(node).indexOf(id), load: pileAt(node).length });
  };

  /** Each pile is one stop for Tab: its top token, or the one with the focus. */
  const setStops = (focused?: number): void => {
    for (const pile of pair.map(pileAt)) {
      const stop = focused !== undefined && pile.includes(focused) ? focused : pile.at(-1);
      for (const id of pile) board.token(id).tabIndex = id === stop ? 0 : -1;
    }
    if (focused !== undefined) board.token(focused).focus({ preventScroll: true });
  };
  const show = (focused?: number): void => {
    board.show(piles);
    for (const id of pair.flatMap(pileAt)) {
      board.token(id).ariaLabel = describe(id);
      board.token(id).classList.toggle("moved", !start[nodeOf(id)]?.includes(id));
    }
    setStops(focused);
  };
  const put = (id: number, node: number, height: number, focused = id): void => {
    const from = pileAt(nodeOf(id));
    from.splice(from.indexOf(id), 1);
    pileAt(node).splice(height, 0, id);
    show(focused);
    changed(describe(id));
  };
  /** A token lands on top, unless it goes back home: then it takes its old place. */
  const sendAcross = (tapped: number): void => {
    const [from, to] = [pileAt(nodeOf(tapped)), other(nodeOf(tapped))];
    const id = countsOnly ? (from.at(-1) ?? tapped) : tapped;
    const home = start[to] ?? [];
    const below = pileAt(to).filter((token) => !home.includes(id) || (home.includes(token) && token < id));
    const at = from.indexOf(id);
    put(id, to, countsOnly ? pileAt(to).length : below.length, from[at - 1] ?? from[at + 1] ?? id);
  };

  const onKey = (id: number, event: KeyboardEvent): void => {
    const [node, by] = [nodeOf(id), { ArrowUp: 1, ArrowDown: -1 }[event.key]];
    const height = pileAt(node).indexOf(id) + (by ?? 0);
    if (event.key === "Enter" || event.key === " ") sendAcross(id);
    else if (/^Arrow(Left|Right)$/.test(event.key)) setStops(pileAt(other(node)).at(-1) ?? id);
    else if (!by) return;
    else if (event.shiftKey) put(id, node, Math.max(height, 0));
    else setStops(pileAt(node)[height] ?? id);
    event.preventDefault();
  };
  const drop = (id: number, { clientX: x, clientY: y }: PointerEvent): void => {
    const boxOf = (node: number): DOMRect => board.piles[node]?.stack.getBoundingClientRect() ?? new DOMRect();
    const distance = (node: number): number => Math.abs(boxOf(node).x + boxOf(node).width / 2 - x);
    const node = distance(pair[0]) < distance(pair[1]) ? pair[0] : pair[1];
    const { bottom, height } = boxOf(node);
    const row = Math.floor(((bottom - y) / height) * Math.max(board.rows, ...piles.map((pile) => pile.length)));
    put(id, node, countsOnly ? pileAt(node).length : Math.max(row, 0));
  };

  for (const node of pair) board.piles[node]?.element.setAttribute("role", "group");
  for (const id of pair.flatMap(pileAt)) {
    const token = board.token(id);
    token.setAttribute("role", "button");
    token.addEventListener("keydown", (event) => onKey(id, event));
    watchDrags(token, { tap: () => sendAcross(id), drop: (event) => drop(id, event), cancel: show });
  }
  show();
  return show;
}

function watchDrags(token: HTMLElement, on: { tap(): void; drop(event: PointerEvent): void; cancel(): void }): void {
  let down: PointerEvent | undefined;
  let dragged = false;
  const end = (): void => {
    down = undefined;
    token.classList.remove("dragged");
  };
  token.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    [down, dragged] = [event, false];
    token.setPointerCapture(event.pointerId);
  });
  token.addEventListener("pointermove", (event) => {
    if (!down) return;
    const [x, y] = [event.clientX - down.clientX, event.clientY - down.clientY];
    dragged ||= Math.hypot(x, y) > dragPixels;
    token.classList.toggle("dragged", dragged);
    if (dragged) token.style.translate = `${x}px ${y}px`;
  });
  token.addEventListener("pointerup", (event) => {
    if (down && dragged) on.drop(event);
    end();
    // The click that may follow a drag is no tap, but a screen reader's later click is.
    setTimeout(() => {
      dragged = false;
    });
  });
  token.addEventListener("pointercancel", () => {
    end();
    on.cancel();
  });
  token.addEventListener("click", () => dragged || on.tap());
}
