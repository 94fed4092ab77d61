import { h, setText, setUnavailable } from "../base/dom.ts";
import { button, iconButton, labelled } from "../base/widgets.ts";
import type { ReadPage, Shell } from "../controls/shell.ts";
import type { Page, Result } from "../generated/draft.ts";
import { Preview } from "./preview.ts";
import type { Facts } from "./scene.ts";
import type { Text } from "./words.ts";

export interface EditorActions {
  type(field: string, page: Pick<Page, "title" | "query" | "prose">): void;
  /** The typed settings are complete. */
  showScene(): void;
  update(): void;
  move(by: 1 | -1): void;
  delete(): void;
  togglePlay(): void;
}

/** The fields and buttons for one page. */
export class Editor {
  readonly element: HTMLElement;
  readonly title = h("input", { type: "text", name: "title", autocomplete: "off" });
  readonly prose = h("textarea", { name: "prose", rows: 4 });

  private readonly t: Text;
  private readonly preview: Preview;
  private readonly query = h("input", { type: "text", name: "query", spellcheck: "false", autocapitalize: "off" });
  private readonly heading = h("h3");
  private readonly problems = h("div", { class: "feedback" });
  private readonly up: HTMLElement;
  private readonly down: HTMLElement;
  private readonly play: HTMLElement;

  constructor(shell: Shell, t: Text, refusal: HTMLElement, actions: EditorActions) {
    const { title, query, prose } = this;
    this.t = t;
    for (const field of [title, query, prose]) {
      field.addEventListener("input", () =>
        actions.type(field.name, { title: title.value, query: query.value, prose: prose.value }),
      );
    }
    // Its scroll margin has room for the preview.
    prose.addEventListener("input", () => {
      if (prose.closest(".authoring-beside")) prose.scrollIntoView({ block: "nearest" });
    });
    query.addEventListener("change", actions.showScene);
    query.ariaLabel = t("author.settings");
    prose.placeholder = t("author.textHint");
    this.preview = new Preview(shell, t, (fact) => this.insert(fact));
    this.up = iconButton("up", t("author.up"), () => actions.move(-1));
    this.down = iconButton("down", t("author.down"), () => actions.move(1));
    this.play = button(t("author.play"), actions.togglePlay, "button small");
    const remove = iconButton("delete", t("author.delete"), actions.delete);
    this.element = h(
      "div",
      { class: "group author-editor" },
      h("div", { class: "author-bar" }, this.heading, this.up, this.down, remove),
      h("div", { class: "row" }, button(t("author.update"), actions.update, "button small"), this.play),
      labelled(t("author.pageTitle"), title),
      labelled(t("author.text"), prose),
      refusal,
      this.preview.facts,
      this.preview.element,
      this.problems,
      h("details", {}, h("summary", {}, t("author.settings")), query),
    );
  }

  /** Go tidies what it is given, so the fields are not filled while they are being typed in. */
  show({ pages }: Result, index: number, fill: boolean): void {
    const page = pages[index]?.page;
    this.element.hidden = !page;
    if (!page) return;
    if (fill) [this.title.value, this.query.value, this.prose.value] = [page.title, page.query, page.prose];
    setText(this.heading, this.t("author.page", { number: index + 1 }));
    setUnavailable(this.up, index === 0);
    setUnavailable(this.down, index === pages.length - 1);
  }

  showReading({ content, mistakes }: ReadPage, facts: Facts): Promise<void> {
    this.problems.replaceChildren(...mistakes.map((mistake) => h("p", {}, mistake)));
    return this.preview.show(content, facts);
  }

  showPlaying(playing: boolean): void {
    setText(this.play, this.t(playing ? "author.stopPlaying" : "author.play"));
  }

  private insert(text: string): void {
    const { prose } = this;
    prose.setRangeText(text, prose.selectionStart, prose.selectionEnd, "end");
    prose.focus();
    prose.dispatchEvent(new Event("input"));
  }
}
