import { h, setText, setUnavailable } from "../base/dom.ts";
import { button, checkbox, Feedback, labelled, select } from "../base/widgets.ts";
import { change, send } from "../controls/commands.ts";
import type { Shell } from "../controls/shell.ts";
import { fieldsOf } from "../stage/fields.ts";
import type { Answers } from "../stage/protocol.ts";
import { draftOf, keepDraft } from "./drafts.ts";
import { Editor } from "./editor.ts";
import { type Text, textIn } from "./words.ts";

type Named = Answers["rules"][number];

/** After a pause in typing, a text is tried; after a longer one, it runs if it works. */
const tryMilliseconds = 250;
const runMilliseconds = 900;

export class RulePanel {
  private readonly shell: Shell;
  private readonly t: Text;
  private readonly named: Named[];
  private readonly editor: Editor;
  private readonly menu: HTMLSelectElement;
  private readonly lookFor = h("p", { class: "hint" });
  private readonly tried = h("p", { class: "rule-tried", role: "status" });
  private readonly feedback = new Feedback();
  private readonly mend: HTMLElement;
  private readonly needGoodText: HTMLButtonElement[];
  /** The setting `rule` that the editor's text began as, and the one that the editor has just sent. */
  private rule: string | undefined;
  private sent: string | undefined;
  /** One Undo takes back all that was typed in one go. */
  private continues = false;
  private timer = 0;

  constructor(host: HTMLElement, shell: Shell, named: Named[]) {
    const t = textIn(shell.language);
    this.shell = shell;
    this.t = t;
    this.named = named;
    this.editor = new Editor(t("editor.text"));
    this.menu = select(named.map(({ name, title }) => [name, title]));
    this.menu.name = "named-rule";
    this.menu.append(h("option", { value: "", disabled: true, hidden: true }, t("editor.own")));
    this.menu.addEventListener("change", () => this.choose(this.menu.value));
    this.mend = h(
      "div",
      { class: "row", hidden: true },
      button(t("editor.showMistake"), () => this.editor.goToMistake(), "link"),
      button(t("editor.discard"), () => this.discard(), "link"),
    );
    this.needGoodText = [
      button(t("editor.run"), () => this.run(), "button primary"),
      button(t("editor.race"), () => this.race()),
    ];
    const topics = (["basics", "functions", "names", "keys"] as const).map((topic) =>
      h("p", { class: "hint" }, t(`editor.language.${topic}`)),
    );
    host.append(
      labelled(t("editor.choose"), this.menu),
      this.lookFor,
      this.editor.element,
      this.tried,
      this.mend,
      h("div", { class: "row" }, ...this.needGoodText),
      this.feedback.element,
      this.overlaySwitch(),
      h("details", { class: "rule-language" }, h("summary", {}, t("editor.language")), ...topics),
    );
    this.listen();
  }

  private listen(): void {
    const { box } = this.editor;
    box.addEventListener("input", () => {
      keepDraft(this.shell, this.rule ?? "", this.isChanged() ? box.value : null);
      this.after(tryMilliseconds, async () => {
        if (await this.tryText()) this.after(runMilliseconds - tryMilliseconds, () => this.use());
      });
    });
    box.addEventListener("blur", () => {
      this.continues = false;
    });
    box.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.run();
    });
    this.shell.figure.settingsInfo.watch(({ values }) => this.follow(values.rule ?? ""));
    this.shell.lifetime.addEventListener("abort", () => clearTimeout(this.timer));
  }

  private after(milliseconds: number, task: () => unknown): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(task, milliseconds);
  }

  /** Without a rule, the paper's is there to be changed. */
  private namedRule(): Named | undefined {
    return this.rule ? this.named.find(({ name }) => name === this.rule) : this.named[0];
  }

  private runningText(): string {
    // A text box knows only one kind of line end.
    return (this.namedRule()?.text ?? this.rule ?? "").replace(/\r\n?/g, "\n");
  }

  private isChanged(): boolean {
    return this.editor.box.value !== this.runningText();
  }

  private follow(rule: string): void {
    const before = this.rule;
    if (rule === before) return;
    this.rule = rule;
    this.menu.value = this.namedRule()?.name ?? "";
    setText(this.lookFor, this.namedRule()?.lookFor ?? this.t("editor.ownHint"));
    if (this.sent === this.runningText()) {
      // She may have typed on in the meantime.
      keepDraft(this.shell, before ?? "", null);
      keepDraft(this.shell, rule, this.isChanged() ? this.editor.box.value : null);
    } else {
      clearTimeout(this.timer);
      this.continues = false;
      this.editor.show(draftOf(this.shell, rule) ?? this.runningText());
      this.tryText();
    }
    this.sent = undefined;
  }

  /** Resolves to whether the text works, and is still the one in the editor. */
  private async tryText(): Promise<boolean> {
    const text = this.editor.box.value;
    // A failed stage says so itself.
    const tried = await this.shell.figure.ask("tryRule", { text }).catch(() => null);
    if (!tried || text !== this.editor.box.value) return false;
    const waits = !tried.works && this.isChanged();
    this.editor.mark(tried.mistake);
    setText(this.tried, waits ? `${tried.sentence} ${this.t("editor.keepsRunning")}` : tried.sentence);
    this.tried.classList.toggle("feedback", !tried.works);
    this.mend.hidden = !waits;
    this.mend.firstElementChild?.toggleAttribute("hidden", !tried.mistake);
    for (const control of this.needGoodText) setUnavailable(control, tried.mistake !== null);
    return tried.works;
  }

  /** Makes the text the rule, if it is not yet. Resolves to whether it is. */
  private async use(): Promise<boolean> {
    clearTimeout(this.timer);
    if (!this.isChanged()) return true;
    if (this.editor.box.value.trim() === "") return false;
    this.sent = this.editor.box.value;
    const command = this.shell.figure.act("set", { fields: fieldsOf({ rule: this.sent }), continues: this.continues });
    this.continues = this.editor.box.matches(":focus");
    const accepted = await this.feedback.on(command);
    this.tryText();
    return accepted;
  }

  private async run(): Promise<void> {
    if (!(await this.use())) return;
    await this.play({ rule: this.rule || this.namedRule()?.name });
    // On a phone the picture lies above the panel.
    this.shell.root.querySelector(".surface")?.scrollIntoView({ block: "nearest" });
  }

  private choose(name: string): void {
    const start = this.named.find((rule) => rule.name === name)?.start;
    this.play({ ...Object.fromEntries(new URLSearchParams(start)), rule: name });
  }

  private async play(settings: object): Promise<void> {
    if (await this.feedback.on(change(this.shell, settings))) send(this.shell, "play");
  }

  private discard(): void {
    // As an edit, so that Ctrl+Z brings the text back.
    this.editor.box.focus();
    this.editor.box.select();
    this.editor.type(this.runningText());
  }

  private async race(): Promise<void> {
    if (!(await this.use())) return;
    await this.feedback.on(this.shell.figure.ask("race").then((params) => this.shell.lab.set(params)));
    this.shell.root.querySelector<HTMLElement>(".lab > button")?.focus();
  }

  private overlaySwitch(): HTMLElement {
    const [label, input] = checkbox(this.t("editor.overlay"), false);
    input.addEventListener("change", () => {
      const rule = this.rule || !input.checked ? {} : { rule: this.namedRule()?.name };
      this.feedback.on(change(this.shell, { ...rule, overlay: input.checked ? "paper" : "none" }));
    });
    this.shell.figure.settingsInfo.watch(({ values }) => {
      input.checked = values.overlay === "paper";
    });
    return label;
  }
}
