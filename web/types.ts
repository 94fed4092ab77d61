/** The public types of Evenout. */

export type TokenMode = "stack" | "skip" | "shuffle" | "proof";
export type Mode = TokenMode | "all";
export type Start = "ramp" | "one" | "half" | "hole" | "spike" | "random";
export type Process = "pairs" | "continuous" | "matching" | "local";
export type Phase = 1 | 2 | 3 | "done";

/** A number, or text such as "1e6" or "1,000". */
export type Numeric = number | string;

/** What `set()` takes. `null` asks for a setting's default. */
export interface Settings {
  n?: Numeric | null;
  m?: Numeric | null;
  start?: Start | null;
  loads?: ArrayLike<number> | string | null;
  seed?: Numeric | null;
  process?: Process | null;
  c?: Numeric | null;
  mode?: Mode | null;
  /** Pairs chosen by hand, as "step:u-v,step:u-v". */
  picks?: string | null;
  t?: Numeric | null;
  follow?: Numeric | null;
  speed?: Numeric | null;
  color?: "height" | "home" | null;
  overlay?: "none" | "continuous" | "squares" | "mirror" | "unpicked" | null;
  autoplay?: boolean | 0 | 1 | "auto" | null;
  loop?: boolean | 0 | 1 | null;
  theme?: "auto" | "light" | "dark" | null;
  show?: readonly string[] | string | null;
  tour?: Numeric | null;
  lab?: string | null;
  [labSetting: `lab-${string}`]: Numeric | readonly Numeric[] | null;
}

export interface Whereabouts {
  node: number;
  height: number;
  /** ĥ: the height minus the rounded average. */
  normalized: number;
  moves: number;
}

/** The state without its long lists, as events carry it. */
export interface Brief {
  t: number;
  n: number;
  m: number;
  mode: Mode;
  seed: number;
  process: Process;
  playing: boolean;
  phi: number;
  discrepancy: number;
  phase: Phase;
  t1: number | null;
  t2: number | null;
  t3: number | null;
  last: { u: number; v: number; moved: number } | null;
  follow: { token: number; modes: Partial<Record<TokenMode, Whereabouts>> } | null;
  problems: string[];
}

export interface State extends Brief {
  loads: number[];
  /** For each mode on show, each node's tokens, bottom first. */
  tokens: Partial<Record<TokenMode, number[][]>> | null;
}

/** Each method resolves once it has taken effect, or rejects and changes nothing. */
export interface Evenout {
  readonly ready: Promise<State>;
  set(settings: Settings): Promise<State>;
  play(): Promise<State>;
  pause(): Promise<State>;
  step(k?: number): Promise<State>;
  seek(t: number): Promise<State>;
  balance(u: number, v: number): Promise<State>;
  state(): Promise<State>;
}

export interface EvenoutEventMap extends HTMLElementEventMap {
  statechange: CustomEvent<Brief>;
  phasechange: CustomEvent<Brief>;
}

export interface EvenoutElement extends HTMLElement, Evenout {
  addEventListener<K extends keyof EvenoutEventMap>(
    type: K,
    listener: (this: EvenoutElement, event: EvenoutEventMap[K]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "even-out": EvenoutElement;
  }
}
