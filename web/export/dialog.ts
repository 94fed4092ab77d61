import { h, messageOf, setText, setUnavailable } from "../base/dom.ts";
import { saveFile } from "../base/files.ts";
import { parseSvg } from "../base/svg-text.ts";
import { button, iconButton } from "../base/widgets.ts";
import type { ExportSubject, Shell } from "../controls/shell.ts";
import { draw, type Oversight } from "../stage/drawings.ts";
import { clipFile, drawingFile, type MadeFile } from "./files.ts";
import { Form } from "./form.ts";
import { type Text, textIn } from "./words.ts";

/** A preview waits this long for the reader to finish typing. */
const typingMilliseconds = 200;

/** The dialog that shows a drawing as it will be saved, and saves it or records a clip. */
export class ExportDialog {
  readonly element: HTMLDialogElement;
  private readonly t: Text;
  private readonly shell: Shell;
  private readonly form: Form;
  private readonly preview = h("div", { class: "export-preview" });
  private readonly problem = h("p", { class: "feedback", role: "alert" });
  /** About the saved file. Unlike a problem, it outlasts a preview that arrives late. */
  private readonly warning = h("p", { class: "feedback", role: "alert" });
  private readonly outcome = h("p", { class: "hint", role: "status" });
  /** In a sandbox that may drop downloads, the file itself shows here. */
  private readonly results = h("div", {}, this.problem, this.warning, this.outcome);
  private readonly progress: HTMLProgressElement;
  private readonly saveButtons: HTMLElement[];
  private readonly record: HTMLElement;
  private readonly cancel: HTMLElement;
  private previewing = new AbortController();
  private saving: AbortController | undefined;

  constructor(shell: Shell, earlier?: ExportDialog) {
    const t = textIn(shell.language);
    this.t = t;
    this.progress = h("progress", { max: 1, "aria-label": t("export.working"), hidden: true });
    this.shell = shell;
    this.form = new Form(shell, () => this.showPreview(typingMilliseconds));
    if (earlier) this.form.takeOver(earlier.form);
    this.saveButtons = (["svg", "png", "tikz"] as const).map((format, i) =>
      button(
        t(`export.save.${format}`),
        () => this.save((by) => drawingFile(shell, format, this.form.drawingOptions(), by)),
        i === 0 ? "button primary" : "button",
      ),
    );
    const showFrames = (canvas: HTMLCanvasElement): void => this.preview.replaceChildren(canvas);
    this.record = button(
      t("export.record"),
      () => this.save((by) => clipFile(shell, this.form.clipOptions(), by, showFrames)),
      "button primary",
    );
    this.cancel = button(t("export.cancel"), () => this.saving?.abort());
    const close = iconButton("close", t("export.close"), () => this.element.close());
    const actions = h("div", { class: "row" }, ...this.saveButtons, this.record, this.progress, this.cancel);
    this.element = h(
      "dialog",
      { class: "export", "aria-label": t("export.title") },
      h("div", { class: "panel-head" }, h("h2", {}, t("export.title")), close),
      h(
        "div",
        { class: "panel-content" },
        this.form.element,
        this.preview,
        h("div", { class: "export-actions" }, actions, this.results),
      ),
    );
    this.element.addEventListener("close", () => {
      this.previewing.abort();
      this.saving?.abort();
    });
  }

  async open(subject: ExportSubject): Promise<void> {
    // What is saved must be what the preview shows.
    if (this.shell.figure.playing) await this.shell.figure.act("pause");
    this.form.fill(this.shell, subject);
    this.preview.replaceChildren();
    this.showPreview(0);
    this.element.showModal();
  }

  private showPreview(delay: number): void {
    this.previewing.abort();
    this.previewing = new AbortController();
    const { signal } = this.previewing;
    const redraw = async (): Promise<void> => {
      try {
        const { content } = await draw(this.shell.figure, this.form.drawingOptions(), { signal });
        this.preview.replaceChildren(parseSvg(content));
        setText(this.problem, "");
      } catch (error) {
        if (signal.aborted) return;
        this.preview.replaceChildren();
        setText(this.problem, messageOf(error));
      }
      this.preview.ariaBusy = "false";
    };
    this.preview.ariaBusy = "true";
    for (const line of [this.warning, this.outcome]) setText(line, "");
    setTimeout(() => signal.aborted || redraw(), delay);
    this.showButtons();
  }

  private async save(make: (by: Oversight) => Promise<MadeFile>): Promise<void> {
    this.saving = new AbortController();
    const { signal } = this.saving;
    const onProgress = (share: number): void => {
      this.progress.value = share;
    };
    // A preview that arrived now would hide the frames of a clip.
    if (this.form.isClip) this.previewing.abort();
    this.preview.ariaBusy = "false";
    onProgress(0);
    for (const line of [this.problem, this.warning, this.outcome]) setText(line, "");
    this.showButtons();
    try {
      const file = await make({ signal, onProgress });
      signal.throwIfAborted();
      await saveFile(this.shell.t, this.results, file.name, file);
      setText(this.warning, file.warning ?? "");
      setText(
        this.outcome,
        this.t(file.type === "video/webm" ? "export.savedWebm" : "export.saved", { name: file.name }),
      );
    } catch (error) {
      if (signal.aborted) setText(this.outcome, this.t("export.cancelled"));
      else setText(this.problem, messageOf(error));
    }
    const heir = this.cancel.matches(":focus") ? (this.form.isClip ? this.record : this.saveButtons[0]) : undefined;
    this.saving = undefined;
    this.showButtons();
    heir?.focus();
  }

  private showButtons(): void {
    const busy = this.saving !== undefined;
    for (const element of [...this.saveButtons, this.record]) {
      element.hidden = (element === this.record) !== this.form.isClip;
      setUnavailable(element, busy);
    }
    this.form.element.inert = busy;
    this.progress.hidden = this.cancel.hidden = !busy;
  }
}
