/** How each kind of question is answered. */
import { h, setText, setUnavailable } from "../base/dom.ts";
import { icon } from "../base/icons.ts";
import { button, checkbox } from "../base/widgets.ts";
import type { Card } from "../generated/practice.ts";
import { Board, type Column } from "./board.ts";
import { letTokensMove } from "./moving.ts";
import type { Text } from "./words.ts";

/** What the student has entered so far. */
export interface Draft {
  piles?: number[][];
  picks: [number, number][];
  /** Ticked choices, chosen nodes, or what is typed in each field. */
  values: string[];
}

export interface Asking {
  card: Card;
  draft: Draft;
  t: Text;
  /** The names of stack, skip and shuffle in the reader's language. */
  modeNames: Record<string, string>;
  still: boolean;
  announce(text: string): void;
  /** Asks Go for the card after the draft's picks. */
  afterPicks(): Promise<Card | null>;
}

export interface Form {
  board: Board;
  controls: HTMLElement[];
  /** The answer in the form of the key, or undefined while there is none to give. */
  answer(): unknown;
}

type Maker = (asking: Asking, board: Board) => Omit<Form, "board">;

const makers = {
  loads: moving,
  move: moving,
  mode: (asking) => ticking(asking, asking.modeNames, false),
  height: pointing,
  chance: (asking) => typing(asking, ["practice.field.top", "practice.field.bottom"]),
  drop: (asking) => typing(asking, ["practice.field.drop"]),
  best: choosingPair,
  goals: (asking) => ticking(asking, { t1: "T1", t2: "T2", t3: "T3" }, true),
  fewest: puzzle,
} satisfies Record<string, Maker>;

export type Kind = keyof typeof makers;

export function formOf(asking: Asking): Form {
  const board = new Board(asking.card, columnsOf(asking.card), asking.t, asking.still);
  return { board, ...makers[asking.card.question.kind as Kind](asking, board) };
}

function pairOf({ question }: Card): [number, number] {
  return [question.u ?? 0, question.v ?? 0];
}

function columnsOf(card: Card): Column[] {
  const { piles, question } = card;
  if (!question.after) return piles.map((tokens, node) => ({ node, tokens }));
  const pair = pairOf(card);
  const nodes = pair.toSorted((a, b) => a - b);
  return [
    ...nodes.map((node): Column => ({ node, tokens: piles[node] ?? [], when: "before" })),
    ...nodes.map((node): Column => ({ node, tokens: question.after?.[pair.indexOf(node)] ?? [], when: "after" })),
  ];
}

function moving({ card, draft, t, announce }: Asking, board: Board): ReturnType<Maker> {
  draft.piles ??= structuredClone(card.piles);
  const [piles, pair, countsOnly] = [draft.piles, pairOf(card), card.question.kind === "loads"];
  const show = letTokensMove({ board, start: card.piles, piles, pair, countsOnly, t, changed: announce });
  const startOver = (): void => {
    piles.splice(0, piles.length, ...structuredClone(card.piles));
    show();
  };
  return {
    controls: [
      h("p", { class: "hint practice-keys" }, t("practice.keys")),
      button([icon("reset"), t("practice.startOver")], startOver, "button small"),
    ],
    answer: () => pair.map((node) => (countsOnly ? piles[node]?.length : piles[node])),
  };
}

function ticking({ draft, t }: Asking, choices: Record<string, string>, mayBeNone: boolean): ReturnType<Maker> {
  const boxes = Object.entries(choices).map(([value, text]) => {
    const [label, input] = checkbox(text, draft.values.includes(value));
    input.addEventListener("change", () => {
      draft.values = [...draft.values.filter((other) => other !== value), ...(input.checked ? [value] : [])];
    });
    return label;
  });
  return {
    controls: [h("div", { class: "practice-choices", role: "group", "aria-label": t("practice.yours") }, ...boxes)],
    answer: () => (mayBeNone || draft.values.length > 0 ? draft.values : undefined),
  };
}

/** One field is a number, and two are a fraction. */
function typing({ draft, t }: Asking, labels: Parameters<Text>[0][]): ReturnType<Maker> {
  const inputs = labels.map((label, i) => {
    const input = h("input", { type: "text", inputmode: "numeric", autocomplete: "off", "aria-label": t(label) });
    input.value = draft.values[i] ?? "";
    input.addEventListener("input", () => {
      draft.values = inputs.map(({ value }) => value.trim());
    });
    return input;
  });
  const lead = t(inputs.length > 1 ? "practice.field.chance" : "practice.field.drop");
  const fields = inputs.flatMap((input, i) => (i > 0 ? ["/", input] : [input]));
  return {
    controls: [h("div", { class: "practice-typed" }, h("span", { "aria-hidden": "true" }, lead), ...fields)],
    answer(): string | undefined {
      const typed = draft.values.filter(Boolean).join("/");
      // Half a fraction is no answer yet. All else goes to Go, which says what is wrong with it.
      return typed === "" || (inputs.length > 1 && /^\d+$/.test(typed)) ? undefined : typed;
    },
  };
}

function pointing({ card, draft, t }: Asking, board: Board): ReturnType<Maker> {
  for (let row = board.rows - 1; row >= 0; row--) {
    const value = String(row - card.rounded);
    const input = h("input", { type: "radio", name: "practice-height", value, checked: draft.values[0] === value });
    input.addEventListener("change", () => {
      draft.values = [value];
    });
    const name = h("span", {}, `ĥ = ${t.count(row - card.rounded)}`);
    board.rowsLayer.append(h("label", { class: "board-height" }, input, name));
  }
  board.rowsLayer.setAttribute("role", "radiogroup");
  board.rowsLayer.ariaLabel = t("practice.yours");
  return { controls: [], answer: () => draft.values[0] };
}

/** Makes each pile a button, and returns how to mark those in the draft as pressed. */
function pressable(board: Board, draft: Draft, press: (node: string) => unknown): () => void {
  for (const { element, node } of board.piles) {
    element.setAttribute("role", "button");
    element.tabIndex = 0;
    element.addEventListener("click", () => press(String(node)));
    element.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      press(String(node));
    });
  }
  const mark = (): void => {
    for (const { element, node } of board.piles) element.ariaPressed = String(draft.values.includes(String(node)));
  };
  mark();
  return mark;
}

function choosingPair({ draft }: Asking, board: Board): ReturnType<Maker> {
  const mark = pressable(board, draft, (node) => {
    const others = draft.values.filter((other) => other !== node);
    draft.values = others.length < draft.values.length ? others : [...others.slice(-1), node];
    mark();
  });
  return { controls: [], answer: () => (draft.values.length === 2 ? draft.values.map(Number) : undefined) };
}

function puzzle({ draft, t, afterPicks }: Asking, board: Board): ReturnType<Maker> {
  let solved = false;
  const status = h("p", { class: "practice-status", role: "status" });
  const update = async (): Promise<void> => {
    const count = draft.picks.length;
    solved = false;
    setUnavailable(undo, count === 0);
    const card = await afterPicks();
    if (!card || count !== draft.picks.length) return;
    solved = card.solved;
    board.show(card.piles);
    const loads = card.piles.map((pile) => pile.length).join(", ");
    setText(status, t(solved ? "practice.solved" : "practice.picks", { count, loads }));
    status.classList.toggle("solved", solved);
  };
  const mark = pressable(board, draft, (node) => {
    const [first] = draft.values;
    draft.values = first === undefined && !solved ? [node] : [];
    mark();
    if (first === undefined || first === node) return;
    draft.picks.push([Number(first), Number(node)]);
    update();
  });
  const takeBack = (): void => {
    draft.picks.pop();
    draft.values = [];
    mark();
    update();
  };
  const undo = button([icon("undo"), t("practice.undo")], takeBack, "button small");
  update();
  return { controls: [status, undo], answer: () => (solved ? draft.picks.length : undefined) };
}
