/** The public types of Evenout. Those of the settings and the state are generated from Go. */
import type { Brief, SettingValues, State } from "./generated/public.ts";

export type * from "./generated/public.ts";

export type Phase = Brief["phase"];

/** A number, or text such as "1e6" or "1,000". */
export type Numeric = number | string;

/** The settings that a script may also give as a list. */
interface ListValues {
  loads: ArrayLike<number> | string;
  practice: readonly string[] | string;
  show: readonly string[] | string;
}

type Values = Omit<SettingValues, keyof ListValues> & ListValues & { lab: string };
type Resettable<T> = { [Name in keyof T]?: T[Name] | null };

/** What `set()` takes. `null` asks for a setting's default. */
export interface Settings extends Resettable<Values> {
  [labSetting: `lab-${string}`]: Numeric | readonly Numeric[] | null;
}

/** What `svg()` takes. At most one of `beforeAfter`, `strip` and `chart` can be given. */
export interface DrawingOptions {
  width?: Numeric;
  height?: Numeric;
  theme?: "auto" | "light" | "dark";
  footer?: boolean;
  grey?: boolean;
  beforeAfter?: boolean;
  strip?: readonly number[] | string;
  chart?: "potential" | "extremes" | "histogram" | "trail";
  format?: "svg" | "tikz";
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
  /** Answers the open question of practice, and goes on to the next. */
  answer(value: unknown): Promise<State>;
  state(): Promise<State>;
  /** Without options, the picture as it is on the stage. */
  svg(options?: DrawingOptions): Promise<string>;
}

export interface EvenoutEventMap extends HTMLElementEventMap {
  statechange: CustomEvent<Brief>;
  phasechange: CustomEvent<Brief>;
}

/** A property for each setting takes what `set()` takes, and gives the text of its attribute. */
type Properties = { [Name in Exclude<keyof Values, keyof HTMLElement>]: Values[Name] | string | null };

export interface EvenoutElement extends HTMLElement, Evenout, Properties {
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
