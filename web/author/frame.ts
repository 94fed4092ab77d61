import { h } from "../base/dom.ts";
import { withStorage } from "../base/storage.ts";
import { iconButton } from "../base/widgets.ts";
import { authoringKey } from "../controls/add-to-lesson.ts";
import type { Shell } from "../controls/shell.ts";
import type { Text } from "./words.ts";

/** In a narrower figure the panel goes below. */
const leastWidthBeside = 1000;

interface FrameActions {
  travel(way: "undo" | "redo"): void;
  drop(file: File): void;
}

/** The box of the panel. It stands outside the figure's body, so it stays beside the tour, practice and the lab. */
export class Frame {
  readonly content = h("div", { class: "panel-content" });
  isOpen = false;
  /** Whether the focus was in it when it was last taken away. */
  hadFocus = false;

  private readonly shell: Shell;
  private readonly element: HTMLElement;
  private readonly title: HTMLElement;
  private readonly actions: FrameActions;
  private readonly resizes = new ResizeObserver(() => this.place());
  /** What had the focus when the figure was last told to show a page, until the author goes elsewhere. */
  private focused: HTMLElement | undefined;

  constructor(shell: Shell, t: Text, tools: HTMLElement[], foot: HTMLElement, actions: FrameActions) {
    this.shell = shell;
    this.actions = actions;
    this.title = h("h2", { tabindex: -1 }, t("author.title"));
    const close = iconButton("close", shell.t("ui.closePanel"), () => this.close());
    const head = h("div", { class: "panel-head author-bar" }, this.title, ...tools, close);
    this.element = h("section", { class: "author", "aria-label": t("author.title") }, head, this.content, foot);
    this.element.addEventListener("keydown", (event) => this.takeKey(event));
    const options = { capture: true, signal: shell.lifetime };
    for (const type of ["pointerdown", "keydown"]) window.addEventListener(type, () => this.releaseFocus(), options);
    shell.root.addEventListener("focusin", (event) => this.takeFocusBack(event.target as Element), options);
    shell.root.addEventListener("drop", (event) => this.takeDrop(event), options);
    shell.lifetime.addEventListener("abort", () => this.remove());
  }

  open(takesFocus: boolean): void {
    const { root } = this.shell;
    if (!this.isOpen) root.append(this.element);
    this.isOpen = true;
    this.noteOpen();
    root.classList.add("authoring");
    this.place();
    this.resizes.observe(root, { box: "border-box" });
    if (takesFocus) this.title.focus();
  }

  /** A part that the command opens may load first, and ask for the focus only later. */
  keepingFocus(command: Promise<void>): Promise<void> {
    this.focused = this.element.querySelector<HTMLElement>(":focus") ?? undefined;
    return command;
  }

  private takeFocusBack(from: Element): void {
    if (from.closest(".tour, .practice")) this.focused?.focus({ preventScroll: true });
  }

  private releaseFocus(): void {
    this.focused = undefined;
  }

  private noteOpen(): void {
    if (this.shell.ownsPage) withStorage(() => sessionStorage.setItem(authoringKey, String(this.isOpen)));
  }

  private place(): void {
    const { root } = this.shell;
    root.classList.toggle("authoring-beside", root.offsetWidth >= leastWidthBeside);
  }

  private remove(): void {
    this.hadFocus = this.element.matches(":focus-within");
    this.resizes.disconnect();
    this.element.remove();
    this.shell.root.classList.remove("authoring", "authoring-beside");
  }

  close(): void {
    this.isOpen = false;
    this.releaseFocus();
    this.remove();
    this.noteOpen();
    const scope = this.shell.root.getRootNode() as ParentNode;
    const openers = scope.querySelectorAll<HTMLElement>(".door-more button, .add-to-lesson, .tour-leave");
    [...openers].find((opener) => opener.offsetParent)?.focus();
  }

  /** Keys pressed here are not meant for the run. A text field keeps Ctrl+Z for its own text. */
  private takeKey(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, shiftKey } = event;
    const inField = (event.target as Element).matches("input, textarea");
    if (inField || !key.startsWith("Page")) event.stopPropagation();
    if (key === "Escape" && !event.isComposing) this.close();
    if (inField || !(ctrlKey || metaKey) || !/^[zy]$/i.test(key)) return;
    event.preventDefault();
    this.actions.travel(shiftKey || key === "y" ? "redo" : "undo");
  }

  /** While the panel is open, a dropped lesson is one to edit. Loads and graphs still go to the figure. */
  private takeDrop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file || !this.isOpen) return;
    if (!this.element.contains(event.target as Node) && !/\.(md|markdown)$/i.test(file.name)) return;
    event.preventDefault();
    event.stopPropagation();
    this.shell.root.classList.remove("dropping");
    this.actions.drop(file);
  }
}
