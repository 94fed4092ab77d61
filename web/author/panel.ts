import { h, messageOf, paced, setText, setUnavailable } from "../base/dom.ts";
import { button, iconButton, labelled } from "../base/widgets.ts";
import { toggleFullscreen } from "../controls/fullscreen.ts";
import type { Shell } from "../controls/shell.ts";
import { type Draft, type Edit, storageKey } from "./draft.ts";
import { Editor } from "./editor.ts";
import { fileGroup } from "./file-group.ts";
import { Frame } from "./frame.ts";
import { handOut } from "./hand-out.ts";
import { PageList } from "./list.ts";
import { factsOnShow, play, showScene, titleOnShow, whatIsShown } from "./scene.ts";
import { type Text, textIn } from "./words.ts";

/** While the author types, the preview is made at most this often. */
const readingMilliseconds = 150;

/** Shows the draft, and carries out what the author does to it, one thing after another. */
export class Panel {
  readonly draft: Draft;

  private readonly shell: Shell;
  private readonly t: Text;
  private readonly frame: Frame;
  private readonly editor: Editor;
  private readonly files: ReturnType<typeof fileGroup>;
  private readonly handOut: ReturnType<typeof handOut>;
  private readonly name = h("input", { type: "text", autocomplete: "off" });
  private readonly preface = h("textarea", { rows: 2 });
  private readonly prefaceField: HTMLElement;
  private readonly list: PageList;
  private readonly advice = h("p", { class: "author-note", hidden: true });
  private readonly ways: HTMLElement;
  private readonly status = h("p", { class: "hint", role: "status" });
  private readonly problem = h("p", { class: "feedback", role: "alert" });
  /** Why the typed text is not in the draft. Until it is, nothing but Undo may fill the fields anew. */
  private readonly refusals = {
    write: h("p", { class: "feedback", role: "alert" }),
    preface: h("p", { class: "feedback", role: "alert" }),
  };
  private readonly add: HTMLElement;
  private readonly undo: HTMLElement;
  private readonly redo: HTMLElement;
  private readonly readSoon = paced(
    () => this.read().catch((error: unknown) => setText(this.problem, messageOf(error))),
    readingMilliseconds,
  );
  /** Those of each page, in its settings and its prose. */
  private mistakes: string[][] = [];
  private queue = Promise.resolve();
  /** What has been typed and still waits for its turn. */
  private typed: { edit: Edit } | undefined;

  constructor(shell: Shell, draft: Draft) {
    const t = textIn(shell.language);
    this.t = t;
    this.shell = shell;
    this.draft = draft;
    this.editor = new Editor(shell, t, this.refusals.write, {
      type: (field, page) => this.type({ task: "write", ...page }, `${field} ${draft.page}`),
      showScene: () => this.act(() => this.showPage()),
      update: () => this.act(() => this.update()),
      move: (by) => this.act(() => this.move(by)),
      delete: () => this.act(() => this.delete()),
      togglePlay: () => this.act(() => this.showPage(!this.playing)),
    });
    this.handOut = handOut(shell, t, () => this.queue.then(() => draft.lesson));
    for (const field of [this.name, this.preface]) {
      field.addEventListener("input", () =>
        this.type({ task: "preface", title: this.name.value, prose: this.preface.value }, field.localName),
      );
    }
    this.prefaceField = labelled(t("author.preface"), this.preface);
    this.list = new PageList(t, (page) => this.act(() => this.choose(page)));
    this.add = button(t("author.add"), () => this.addPage(), "button primary");
    this.files = fileGroup(shell, t, draft, { act: (task) => this.act(task), opened: () => this.choose(0) });
    this.undo = iconButton("undo", t("author.undo"), () => this.travel("undo"));
    this.redo = iconButton("redo", t("author.redo"), () => this.travel("redo"));
    const present = button(t("author.present"), () => this.present(), "button small");
    const toFiles = button(t("author.toFiles"), this.files.focus, "button small");
    this.ways = h("div", { class: "row", hidden: true }, present, toFiles);
    const foot = h("div", { class: "author-foot" }, this.status, this.problem, this.ways);
    this.frame = new Frame(shell, t, [this.undo, this.redo], foot, {
      travel: (way) => this.travel(way),
      drop: this.files.open,
    });
    this.frame.content.append(
      labelled(t("author.name"), this.name),
      this.prefaceField,
      this.refusals.preface,
      this.list.element,
      this.advice,
      this.add,
      this.editor.element,
      this.files.element,
      this.handOut.element,
    );
    this.prefaceField.hidden = this.editor.element.hidden = this.handOut.element.hidden = true;
    shell.figure.settingsInfo.watch(() => this.followPlayer());
    shell.lifetime.addEventListener("abort", () => draft.rest());
    const followOtherTab = ({ key }: StorageEvent): unknown =>
      key === storageKey && this.isOpen && this.act(() => draft.load());
    window.addEventListener("storage", followOtherTab, { signal: shell.lifetime });
  }

  private get isOpen(): boolean {
    return this.frame.isOpen;
  }

  /** Opens in the place of the panel in another language, if that was open. */
  replace({ frame }: Panel): void {
    if (frame.isOpen) this.frame.keepingFocus(this.open(frame.hadFocus));
  }

  /** Whether the figure plays a lesson. */
  private get playing(): boolean {
    return this.shell.setting("lesson") !== "";
  }

  open(takesFocus = true): Promise<void> {
    const wasOpen = this.isOpen;
    this.frame.open(takesFocus);
    return wasOpen && this.draft.lesson ? this.queue : this.act(() => this.load());
  }

  addPage(): Promise<void> {
    const [shown, title] = [whatIsShown(this.shell), titleOnShow(this.shell)];
    this.open();
    return this.act(async () => {
      await this.draft.edit({ task: "add", shown: await shown, title });
      this.draft.page = (this.draft.lesson?.pages.length ?? 1) - 1;
      this.show(true);
      this.editor.title.focus();
      this.editor.title.select();
      await this.noteFacts();
      return this.t("author.added", { number: this.draft.page + 1 });
    });
  }

  private async load(): Promise<void> {
    // A run that plays would start again with each change, and be some steps on before it is added.
    this.shell.figure.act("pause").catch((error: unknown) => this.shell.report(error));
    setText(this.status, this.t("author.working"));
    this.frame.content.inert = true;
    await this.draft.load().finally(() => {
      this.frame.content.inert = false;
    });
  }

  /** Queues a task, which may resolve to a sentence about what it did. */
  private act(task: () => Promise<unknown>): Promise<void> {
    const run = async (): Promise<void> => {
      if (this.refusals.write.textContent) return this.editor.prose.focus();
      if (this.refusals.preface.textContent) return (this.prefaceField.hidden ? this.name : this.preface).focus();
      const outcome = await task().catch((error: unknown) => new Error(messageOf(error)));
      setText(this.problem, outcome instanceof Error ? outcome.message : "");
      setText(this.status, typeof outcome === "string" ? outcome : "");
      this.show(this.typed === undefined);
    };
    this.queue = this.queue.then(run);
    return this.queue;
  }

  private type(edit: Edit & { task: keyof Panel["refusals"] }, field: string): void {
    if (this.typed?.edit.task === edit.task) {
      this.typed.edit = edit;
      return;
    }
    const [typed, page] = [{ edit }, this.draft.page];
    this.typed = typed;
    this.queue = this.queue.then(async () => {
      if (this.typed === typed) this.typed = undefined;
      const refusal = await this.draft.edit({ ...typed.edit, page }, field).then(() => "", messageOf);
      setText(this.refusals[edit.task], refusal);
      setText(this.status, "");
      // The player would go on showing the old words.
      if (this.playing) await this.showPage(false).catch((error: unknown) => this.shell.report(error));
      this.show(false);
    });
  }

  private travel(way: "undo" | "redo"): void {
    const refusals = Object.values(this.refusals);
    const dropsTyping = refusals.some((refusal) => refusal.textContent);
    for (const refusal of refusals) setText(refusal, "");
    this.act(async () => {
      if (dropsTyping) return;
      await this.draft.travel(way);
      await this.showPage();
    });
  }

  private choose(page: number): Promise<void> {
    this.draft.page = page;
    this.show(true);
    return this.showPage();
  }

  /** The tour and practice take the focus when they open, but the author is working here. */
  private async showPage(playing = this.playing): Promise<void> {
    const { lesson, page } = this.draft;
    if (!lesson?.pages[page]) return;
    await this.frame.keepingFocus(playing ? play(this.shell, lesson, page) : showScene(this.shell, lesson, page));
    await this.noteFacts();
  }

  private async noteFacts(): Promise<void> {
    this.draft.facts = await factsOnShow(this.shell);
  }

  /** A browser allows full screen only at the click itself. Where it refuses, the lesson still plays. */
  private present(): void {
    if (document.fullscreenEnabled && !document.fullscreenElement) toggleFullscreen(this.shell).catch(() => {});
    this.act(async () => {
      if (!this.draft.lesson) return;
      await play(this.shell, this.draft.lesson, 0);
      this.frame.close();
    });
  }

  private async update(): Promise<string> {
    await this.draft.edit({ task: "update", shown: await whatIsShown(this.shell) });
    await (this.playing ? this.showPage() : this.noteFacts());
    return this.t("author.updated", { number: this.draft.page + 1 });
  }

  private async move(by: number): Promise<string> {
    const to = this.draft.page + by;
    await this.draft.edit({ task: "move", to });
    await this.choose(to);
    return this.t("author.moved", { number: to + 1 });
  }

  private async delete(): Promise<string> {
    const number = this.draft.page + 1;
    await this.draft.edit({ task: "delete" });
    if (this.draft.lesson?.pages.length === 0) this.add.focus();
    await this.showPage();
    return this.t("author.deleted", { number });
  }

  private followPlayer(): void {
    const { draft, shell } = this;
    const page = Number(shell.setting("lesson-page")) - 1;
    this.editor.showPlaying(this.playing);
    if (!this.playing || shell.setting("lesson") !== draft.lesson?.text || page === draft.page) return;
    this.act(async () => {
      draft.page = page;
      await this.noteFacts();
    });
  }

  /** Compiles the draft as the player would. */
  private async read(): Promise<void> {
    const { lesson } = this.draft;
    if (!lesson?.pages.length) return;
    const { pages } = await (await this.shell.loader.part("lesson")).read(this.shell, lesson.text);
    const current = pages[this.draft.page];
    if (lesson !== this.draft.lesson || !this.isOpen) return;
    this.mistakes = pages.map(({ mistakes }) => mistakes);
    this.list.show(lesson.pages, this.draft.page, this.mistakes);
    if (current) await this.editor.showReading(current, this.draft.facts);
  }

  private show(fill: boolean): void {
    const { lesson, page, history } = this.draft;
    if (!lesson) return;
    if (fill) {
      [this.name.value, this.preface.value] = [lesson.title, lesson.preface];
      // Only a file can have such text. The panel's own way is to write on the first page.
      this.prefaceField.hidden = lesson.preface === "";
    }
    this.list.show(lesson.pages, page, this.mistakes);
    this.advice.hidden = page >= 0;
    setText(this.advice, this.t(lesson.pages.length > 0 ? "author.choose" : "author.empty"));
    this.ways.hidden = lesson.pages.length === 0;
    this.readSoon();
    this.editor.show(lesson, page, fill);
    this.handOut.show(lesson);
    this.files.show();
    setUnavailable(this.undo, history.undo.length === 0);
    setUnavailable(this.redo, history.redo.length === 0);
  }
}
