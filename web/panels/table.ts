import { h, setText, setUnavailable } from "../base/dom.ts";
import { nameOf } from "../base/ui-text.ts";
import { button } from "../base/widgets.ts";
import { refreshing } from "../controls/refresh.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { hint, row } from "./elements.ts";

export function mountTable(host: HTMLElement, shell: Shell): Mounted {
  const { t } = shell;
  const words = hint();
  const table = h("table", { "aria-label": t("ui.tableLabel") });
  const place = h("span", { class: "hint" });
  let page = 0;
  const turn = (by: number) => (): void => {
    page += by;
    panel.refresh();
  };
  const [earlier, later] = [button(t("ui.earlier"), turn(-1)), button(t("ui.later"), turn(1))];
  const pager = row(earlier, later, place);
  const scroller = h("div", { class: "scroller", tabindex: 0, role: "group", "aria-label": t("ui.tableLabel") }, table);
  host.append(words, pager, scroller);
  const panel = refreshing(shell, 400, async () => {
    const answer = await shell.figure.ask("table", { page });
    page = answer.page;
    pager.hidden = answer.pages === 1;
    setUnavailable(earlier, page === 0);
    setUnavailable(later, page === answer.pages - 1);
    setText(place, t("ui.page", { page: page + 1, pages: answer.pages }));
    setText(words, shell.figure.runInfo.value?.spoken ?? "");
    const tops = answer.modes.map((mode) => t("ui.column.top", { mode: nameOf(t, "mode", mode) }));
    fill(table, [t("ui.column.node"), t("ui.column.load"), ...tops], answer.rows);
  });
  return panel;
}

/** Keeps the cells while the shape stays, so that a screen reader keeps its place. */
function fill(table: HTMLTableElement, headings: string[], rows: string[][]): void {
  if (table.rows.length !== rows.length + 1 || table.rows[0]?.cells.length !== headings.length) {
    const head = h("tr", {}, ...headings.map(() => h("th", { scope: "col" })));
    const body = rows.map(() => h("tr", {}, h("th", { scope: "row" }), ...headings.slice(1).map(() => h("td"))));
    table.replaceChildren(h("thead", {}, head), h("tbody", {}, ...body));
  }
  const texts = [headings, ...rows].flat();
  table.querySelectorAll("th, td").forEach((cell, i) => {
    setText(cell, texts[i] ?? "");
  });
}
