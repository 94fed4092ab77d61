import { h, setText } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import type { Ref, Table } from "./protocol.ts";
import type { Text } from "./words.ts";

/** A table whose rows end in a button for their trial. It changes in place, so the focus stays while results stream in. */
export class TableView {
  readonly element: HTMLElement;
  private readonly t: Text;
  private readonly head = h("tr");
  private readonly body = h("tbody");
  private readonly onOpen: (trial: Ref) => void;
  private table: Table = { head: [], rows: [] };

  constructor(t: Text, label: string, onOpen: (trial: Ref) => void) {
    this.t = t;
    this.onOpen = onOpen;
    const table = h("table", { "aria-label": label }, h("thead", {}, this.head), this.body);
    this.element = h("div", { class: "scroller lab-table" }, table);
  }

  show(table: Table): void {
    if (String(table.head) !== String(this.table.head)) {
      this.head.replaceChildren(...table.head.map((name) => h("th", { scope: "col" }, name)));
      this.body.replaceChildren();
    }
    this.table = table;
    while (this.body.rows.length > table.rows.length) this.body.deleteRow(-1);
    for (const [i, { cells, trial }] of table.rows.entries()) {
      const row = this.body.rows[i] ?? this.addRow(i, cells.length);
      for (const [j, cell] of [...row.cells].entries()) {
        const [opener, value = ""] = [cell.firstElementChild, cells[j]];
        setText(opener ?? cell, value);
        if (opener) opener.ariaLabel = this.t("lab.open", { value, seed: String(trial.seed) });
      }
    }
  }

  private addRow(index: number, columns: number): HTMLTableRowElement {
    const open = (): void => {
      const row = this.table.rows[index];
      if (row) this.onOpen(row.trial);
    };
    const between = Array.from({ length: columns - 2 }, () => h("td"));
    return this.body.appendChild(
      h("tr", {}, h("th", { scope: "row" }), ...between, h("td", {}, button(null, open, "link"))),
    );
  }
}
