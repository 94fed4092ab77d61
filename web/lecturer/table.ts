import { type Child, h } from "../base/dom.ts";
import { base64Of, saveFile } from "../base/files.ts";
import { button, checkbox, labelled } from "../base/widgets.ts";
import { maxBytes, type Table } from "../generated/class.ts";
import type { Context, Pane } from "./pane.ts";
import type { Text } from "./words.ts";

/** On the screen, a gradebook's own columns would push the results out of sight. */
const [mostRows, mostKeptColumns] = [1000, 2];

const hint = (text: string): HTMLElement => h("p", { class: "hint" }, text);
const row = (...children: Child[]): HTMLElement => h("div", { class: "row" }, ...children);

/** Takes a class list or a table of links, and shows it with the key or the scores. */
export function tablePane({ shell, t, fields, consult, changed }: Context, task: "key" | "scores"): Pane {
  const pasted = h("textarea", { rows: 3, wrap: "off", spellcheck: "false", placeholder: t("lecturer.paste") });
  const chooser = h("input", { type: "file", hidden: true, "aria-label": t("lecturer.open") });
  const column = h("input", { type: "text", placeholder: t("lecturer.column.auto") });
  const [strictLabel, strict] = checkbox(t("lecturer.strict"), false);
  strictLabel.hidden = task === "key";
  let file: File | undefined;
  const use = (opened?: File): void => {
    file = opened;
    if (file) pasted.value = "";
    pasted.placeholder = file ? t("lecturer.opened", { name: file.name }) : t("lecturer.paste");
    changed();
  };
  pasted.addEventListener("input", () => use());
  chooser.addEventListener("change", () => {
    if (chooser.files?.[0]) use(chooser.files[0]);
    chooser.value = "";
  });
  for (const input of [column, strict]) input.addEventListener("input", changed);
  const output = h("div", {});
  const show = (table: Table, csv: string): void => {
    // Without the byte-order mark, Excel garbles the names.
    const content = new Blob(["\ufeff", csv], { type: "text/csv" });
    const save = (): unknown => saveFile(shell.t, output, `evenout-${task}.csv`, content);
    output.replaceChildren(
      h("div", { role: "status" }, ...(table.notes ?? []).map((note) => hint(note))),
      tableElement(t(`lecturer.task.${task}`), table),
      row(button(t("lecturer.save"), save, "button primary"), hint(extent(t, table))),
    );
  };
  return {
    inputs: [
      h("p", {}, t(`lecturer.${task}.lead`)),
      labelled(t(`lecturer.${task}.table`), pasted),
      row(
        button(t("lecturer.open"), () => chooser.click()),
        labelled(t("lecturer.column"), column),
        chooser,
      ),
      strictLabel,
    ],
    output,
    open: use,
    clear: () => output.replaceChildren(),
    async work() {
      if (!file && !pasted.value.trim()) return () => {};
      const source = file ?? new Blob([pasted.value]);
      const { table, csv } = await consult({
        task,
        fields: task === "key" || strict.checked ? fields() : [],
        table: source.size > maxBytes ? "" : await base64Of(source),
        size: source.size,
        column: column.value.trim(),
      });
      return () => table && show(table, csv);
    },
  };
}

function extent(t: Text, { rows, kept }: Table): string {
  const whole = rows.length <= mostRows && kept <= mostKeptColumns;
  return t(whole ? "lecturer.rows" : "lecturer.rowsInPart", { count: rows.length });
}

function tableElement(name: string, { header, rows, kept, flagged = [] }: Table): HTMLElement {
  const cellsOf = (tag: "th" | "td", cells: string[]): HTMLElement[] => [
    ...cells.slice(0, Math.min(kept, mostKeptColumns)).map((cell) => h(tag, { class: "kept" }, cell)),
    ...cells.slice(kept).map((cell) => h(tag, { class: cell.includes(" ") && "sentence" }, cell)),
  ];
  const body = rows
    .slice(0, mostRows)
    .map((cells, i) => h("tr", { class: flagged.includes(i) && "flagged" }, ...cellsOf("td", cells)));
  const table = h("table", {}, h("thead", {}, h("tr", {}, ...cellsOf("th", header))), h("tbody", {}, ...body));
  return h("div", { class: "lecturer-table", role: "region", tabindex: 0, "aria-label": name, translate: "no" }, table);
}
