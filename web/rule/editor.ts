import { h } from "../base/dom.ts";

const indent = "    ";

/** Lines and columns count characters from 1. */
export interface Place {
  line: number;
  column: number;
}

/** A text box for code. A copy of its lines lies behind it, and carries their numbers and the mark of a mistake. */
export class Editor {
  readonly box: HTMLTextAreaElement;
  readonly element: HTMLElement;
  private readonly lines = h("div", { class: "rule-lines", "aria-hidden": "true" });
  private mistake: Place | null = null;

  constructor(label: string) {
    this.box = h("textarea", {
      name: "rule",
      "aria-label": label,
      autocomplete: "off",
      autocorrect: "off",
      autocapitalize: "off",
      spellcheck: "false", // which also turns off the smart quotes and dashes of iOS
    });
    this.element = h("div", { class: "rule-editor", translate: "no", dir: "ltr" }, this.lines, this.box);
    this.box.addEventListener("input", () => this.drawLines());
    // The keyboards of phones send no usable keydown.
    this.box.addEventListener("beforeinput", (event) => this.helpToIndent(event));
  }

  show(text: string): void {
    if (this.box.value !== text) this.box.value = text;
    this.mark(null);
  }

  mark(mistake: Place | null): void {
    this.mistake = mistake;
    this.box.ariaInvalid = mistake ? "true" : null;
    this.drawLines();
  }

  goToMistake(): void {
    if (!this.mistake) return;
    const lines = this.box.value.split("\n").slice(0, this.mistake.line);
    lines.push([...(lines.pop() ?? "")].slice(0, this.mistake.column - 1).join(""));
    const at = lines.join("\n").length;
    this.box.focus();
    this.box.setSelectionRange(at, at);
  }

  private drawLines(): void {
    const lines = this.box.value.split("\n").map((line, index) => {
      if (index + 1 !== this.mistake?.line) return h("div", {}, line);
      const letters = [...line];
      const at = this.mistake.column - 1;
      const mark = h("mark", {}, letters[at] ?? " ");
      return h("div", { class: "mistaken" }, letters.slice(0, at).join(""), mark, letters.slice(at + 1).join(""));
    });
    this.lines.replaceChildren(...lines);
  }

  private helpToIndent(event: InputEvent): void {
    const { value, selectionStart: start, selectionEnd: end } = this.box;
    const before = value.slice(0, start).split("\n").at(-1) ?? "";
    if (event.inputType === "insertLineBreak" && event.cancelable) {
      event.preventDefault();
      this.type(`\n${indentAfter(before)}`);
    } else if (event.inputType === "deleteContentBackward" && start === end && /^ +$/.test(before)) {
      this.box.selectionStart = start - (before.length % indent.length || indent.length);
    }
  }

  /** Replaces the selection. */
  type(text: string): void {
    // Only this outdated call keeps the browser's own Undo.
    if (document.execCommand("insertText", false, text)) return;
    this.box.setRangeText(text, this.box.selectionStart, this.box.selectionEnd, "end");
    this.box.dispatchEvent(new Event("input"));
  }
}

/** A colon opens a block, and a return closes one, unless that is the function's own. */
function indentAfter(line: string): string {
  const own = /^[ \t]*/.exec(line)?.[0] ?? "";
  const level = own.includes("\t") ? "\t" : indent;
  if (/^[^#]*:\s*(#.*)?$/.test(line)) return own + level;
  return /^\s*return\b/.test(line) && own.length > level.length ? own.slice(level.length) : own;
}
