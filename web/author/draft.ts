import { withStorage } from "../base/storage.ts";
import type { LabWorker, Shell } from "../controls/shell.ts";
import type { Call, Result } from "../generated/draft.ts";
import type { Facts } from "./scene.ts";

export type Edit = Pick<Call, "task"> & Partial<Call>;

/** A state to return to, with the page that was being edited. */
interface Version {
  text: string;
  page: number;
}

export const storageKey = "evenout.lesson";
const mostUndos = 100;

/** The lesson in the making, with its history. It is kept in the browser, where all tabs share it. */
export class Draft {
  /** As Go read it last. */
  lesson: Result | undefined;
  /** The page that is being edited, from 0. It is -1 until one is chosen. */
  page = -1;
  /** Those of its run, which stay when the figure goes on to another. */
  facts: Facts = {};
  /** Whether it will be there after a reload. */
  isKept = true;
  readonly history: Record<"undo" | "redo", Version[]> = { undo: [], redo: [] };

  private readonly shell: Shell;
  private worker: LabWorker | undefined;
  /** Typing on in one field makes one step to undo. */
  private typedIn: string | undefined;

  constructor(shell: Shell) {
    this.shell = shell;
  }

  /** Reads it anew, with what another tab has made of it. */
  load(): Promise<void> {
    const stored = this.isKept ? withStorage(() => localStorage.getItem(storageKey)) : null;
    return this.edit({ task: "read", text: stored ?? this.lesson?.text ?? "" });
  }

  /** Rejects if Go refuses, and then nothing has changed. Calls must not overlap. */
  async edit(edit: Edit, typedIn?: string): Promise<void> {
    const before = this.lesson && { text: this.lesson.text, page: this.page };
    await this.apply(edit);
    if (!before || before.text === this.lesson?.text) return;
    const goesOn = typedIn !== undefined && typedIn === this.typedIn;
    if (!goesOn) this.history.undo = [...this.history.undo, before].slice(-mostUndos);
    this.history.redo = [];
    this.typedIn = typedIn;
  }

  async travel(way: "undo" | "redo"): Promise<void> {
    const version = this.history[way].at(-1);
    if (!version || !this.lesson) return;
    const present = { text: this.lesson.text, page: this.page };
    this.page = version.page;
    await this.apply({ task: "read", text: version.text });
    this.history[way].pop();
    this.history[way === "undo" ? "redo" : "undo"].push(present);
    this.typedIn = undefined;
  }

  /** Ends the worker. The next edit starts another, in the language of that time. */
  rest(): void {
    this.worker?.end();
  }

  private async apply(edit: Edit): Promise<void> {
    const { loader, language } = this.shell;
    const [lab, program] = await Promise.all([loader.part("lab"), loader.program("lab")]);
    if (!this.worker?.alive) this.worker = lab.startWorker(program.bytes, language);
    const call = { text: this.lesson?.text ?? "", page: this.page, ...edit };
    const result: Result = JSON.parse(await this.worker.post<string>({ draft: JSON.stringify(call) }));
    if (result.refusal) throw new Error(result.refusal);
    this.lesson = result;
    this.page = Math.min(this.page, result.pages.length - 1);
    this.isKept = withStorage(() => localStorage.setItem(storageKey, result.text)) !== null;
  }
}
