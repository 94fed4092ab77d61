import { h, setText } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import type { Entry } from "../generated/draft.ts";
import type { Text } from "./words.ts";

/** The pages to choose from. Its buttons are changed in place, so that neither the focus nor a click is lost. */
export class PageList {
  readonly element: HTMLElement;

  private readonly t: Text;
  private readonly choose: (index: number) => void;
  private readonly rows: Record<"item" | "title" | "detail", HTMLElement>[] = [];

  constructor(t: Text, choose: (index: number) => void) {
    this.t = t;
    this.choose = choose;
    this.element = h("div", { class: "author-pages", role: "group", "aria-label": t("author.pages") });
  }

  show(pages: Entry[], current: number, mistakes: string[][]): void {
    const { rows, element } = this;
    for (const { item } of rows.splice(pages.length)) item.remove();
    for (const [i, { page, shows }] of pages.entries()) {
      const { item, title, detail } = rows[i] ?? this.addRow();
      const mistake = mistakes[i]?.[0];
      setText(title, page.title || this.t("author.untitled"));
      setText(detail, mistake ?? shows);
      detail.className = mistake ? "feedback" : "hint";
      item.ariaCurrent = i === current ? "true" : null;
    }
    // Only the list scrolls, and not the panel around it.
    const { offsetTop = 0, offsetHeight = 0 } = rows[current]?.item ?? {};
    const lowest = offsetTop + offsetHeight - element.clientHeight;
    element.scrollTop = Math.min(offsetTop, Math.max(element.scrollTop, lowest));
  }

  private addRow(): PageList["rows"][number] {
    const index = this.rows.length;
    const [number, title, detail] = [h("span", { class: "author-number" }, String(index + 1)), h("strong"), h("span")];
    const row = { item: button([number, title, detail], () => this.choose(index), "author-page"), title, detail };
    this.rows.push(row);
    this.element.append(row.item);
    return row;
  }
}
