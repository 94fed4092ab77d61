/**
 * The contract between the shell and the parts that load on first use.
 *
 * On the static site each part is bundled by itself, so it shares no module state
 * with the shell: all it needs comes through `Shell`. It may import the stateless
 * helpers of base/ and controls/, a style
 * sheet as text (`import css from "../app/x.css"`), a worker as text
 * (`import source from "../app/worker.ts?source"`, to start from a blob URL), Go's
 * runtime (`import "go:wasm_exec"`) and its own file of the catalogue
 * (as web/lab/words.ts does).
 */

import type { Language } from "../base/language.ts";
import type { Markup } from "../base/markup-tree.ts";
import type { Signal } from "../base/signal.ts";
import type { Text } from "../base/ui-text.ts";
import type { Page } from "../generated/lesson.ts";
import type { Call, Screen } from "../generated/practice.ts";
import type { Loader } from "../loader/loader.ts";
import type { LabParams, SettingName } from "../stage/fields.ts";
import type { Figure } from "../stage/figure.ts";
import type { Field, Job, Result } from "../stage/protocol.ts";
import type { Evenout } from "../types.ts";

export interface Shell {
  /** The element with the class "evenout", which carries the colour variables. */
  readonly root: HTMLElement;
  readonly figure: Figure;
  /** `set({ …, lab: null })` puts a run on the stage and leaves the lab. */
  readonly api: Evenout;
  readonly loader: Loader<Parts>;
  readonly lessons: {
    /** Reads a value of the setting `lesson`, and keeps the latest. Rejects if it has no page to play. */
    read(setting: string): Promise<ReadLesson>;
    /** The settings that lead back to where the reader last was, or else to the introduction. */
    readonly lastOpen: { lesson: string; "lesson-page": string };
  };
  readonly language: Language;
  /** Looks up the shell's own wording in that language. */
  readonly t: Text;
  /** Aborts when all controls are built anew, for another language. Their watchers are then dropped. */
  readonly lifetime: AbortSignal;
  readonly dark: Signal<boolean>;
  /** Announces that `setting` may guess anew: an element gets its attributes after its controls. */
  readonly guessed: Signal<true>;
  /** The address follows this; the lab both watches and sets it. */
  readonly lab: Signal<LabParams>;
  /** True on Evenout's own page, false as a guest in an element or a frame. */
  readonly ownsPage: boolean;
  /** Whether the focus came by pointer. Then the arrows are left to a host or a presenter. */
  readonly byPointer: boolean;
  /** Whether letters are shortcuts; speech input needs them off. */
  letterKeys: boolean;
  /** Returns a setting as Go has it, or a guess while the stage is loading. */
  setting(name: SettingName): string;
  /** Adds a style sheet, once. Rules belong under `.evenout`. */
  adopt(css: string): void;
  /** Says something to a screen reader. */
  announce(text: string): void;
  /** Shows a problem above the stage. */
  report(error: unknown): void;
  /** The address of the page with a query, or null where there is no page. */
  linkTo(query: string): string | null;
}

/** A part is mounted once, and then told when it is on show. */
export interface Mounted {
  setShown(shown: boolean): void;
}

export type Mount = (host: HTMLElement, shell: Shell) => Mounted;

export interface Parts {
  charts: { mount: Mount; mountPotential: Mount; mountTrail: Mount };
  /** The editor of the rule. */
  rule: { mount: Mount };
  /** Takes the place of the stage. Its program also works on graphs for the stage. */
  lab: {
    mount: Mount;
    startWorker(program: Uint8Array, language: Language): LabWorker;
    doGraphJob(program: Uint8Array, job: Job, language: Language, signal: AbortSignal): Promise<Result>;
  };
  /** Stands beside the stage while the setting `tour` is not 0, or `lesson` is given. */
  tour: {
    mount: Mount;
    illustrationOnShow(shell: Shell, options: Field[]): Promise<string | undefined>;
    slidesOf(shell: Shell, setting: string, inEnglish: boolean): Promise<TourSlides>;
    /** Sets compiled Markdown as the player does. */
    prose(shell: Shell, content: Markup[], facts: Record<string, string>): HTMLElement;
  };
  /** Reads lessons, with the libraries for Markdown and TeX. */
  lesson: {
    read(shell: Shell, setting: string): Promise<ReadLesson>;
    openFile(shell: Shell, file: File): Promise<void>;
  };
  /** Takes the place of the controls while the setting `practice` is given. */
  practice: { mount: Mount; consult(shell: Shell, call: Call): Promise<Screen> };
  /** Sets practice as homework, and marks it. */
  lecturer: { openDialog(shell: Shell): void };
  /** The panel in which a lesson is made. */
  author: Record<"openPanel" | "addPage", (shell: Shell) => Promise<void>>;
  /** Saves the text of a lesson as a file to hand out. Resolves to warnings about what the file lacks. */
  handout: Record<"saveHtml" | "saveScorm" | "saveBeamer", (shell: Shell, lesson: string) => Promise<string[]>>;
  /** Saves figures and clips. */
  export: { openDialog(shell: Shell, subject: ExportSubject): Promise<void>; saveSlide(shell: Shell): Promise<void> };
  /** Resolves to null where the browser has no encoder. */
  video: { startVideo(canvas: HTMLCanvasElement, frameRate: number): Promise<Video | null> };
}

/** A page of the tour for slides, with the illustration of each still. Only Go reads these. */
export interface TourSlides {
  stills: unknown;
  sketches: (object | null)[];
}

export interface ReadLesson {
  title: string;
  pages: ReadPage[];
}

export interface ReadPage extends Page {
  content: Markup[];
  /** Those of its settings and of its prose. Each names its line. */
  mistakes: string[];
}

/** The lab's program in a worker. It answers in order. */
export interface LabWorker {
  readonly alive: boolean;
  post<Answer>(message: object): Promise<Answer>;
  end(): void;
}

export type ExportSubject =
  "step" | "before-after" | "strip" | "potential" | "extremes" | "histogram" | "trail" | "clip";

/** A video file in the making. Each frame is what its canvas shows at the time. */
export interface Video {
  /** With its dot. */
  readonly ending: string;
  addFrame(): Promise<void>;
  finish(): Promise<Blob>;
  cancel(): Promise<void>;
}
