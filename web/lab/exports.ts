import { copyFrom } from "../base/clipboard.ts";
import { h } from "../base/dom.ts";
import { saveFile } from "../base/files.ts";
import { button } from "../base/widgets.ts";
import type { Shell } from "../controls/shell.ts";
import { maxQuery } from "../generated/limits.ts";
import type { Remote } from "./remote.ts";
import { textIn } from "./words.ts";

/** The buttons that take results away, and the place where a copied link shows. */
export function exportControls(
  shell: Shell,
  coordinator: () => Remote | undefined,
): [buttons: HTMLElement, outcome: HTMLElement] {
  const t = textIn(shell.language);
  const fileName = (extension: string): string => `evenout-lab-${shell.lab.value?.lab}.${extension}`;
  const saveCsv = async (): Promise<void> => {
    const csv = await coordinator()?.call("csv", {});
    if (csv) await saveFile(shell.t, shell.root, fileName("csv"), new Blob([csv], { type: "text/csv" }));
  };
  const savePlot = async (extension: "svg" | "tex", type: string): Promise<void> => {
    const viewport = { width: 0, height: 0, density: 0, dark: shell.dark.value ?? false };
    const file = await coordinator()?.call("plotfile", { tikz: extension === "tex", viewport });
    if (file?.problem) throw new Error(file.problem);
    if (file?.content) await saveFile(shell.t, shell.root, fileName(extension), new Blob([file.content], { type }));
  };
  const link = h("input", { type: "text", readonly: true, hidden: true, "aria-label": t("lab.link") });
  const status = h("p", { class: "hint", role: "status" });
  const copyLink = async (): Promise<void> => {
    const query = String(new URLSearchParams(shell.lab.value)).replaceAll("%2C", ",");
    if (query.length > maxQuery) {
      status.textContent = t("lab.tooLong", { count: query.length, most: maxQuery });
      return;
    }
    link.value = shell.linkTo(query) ?? "";
    link.hidden = false;
    status.textContent = t((await copyFrom(link)) ? "lab.copied" : "lab.copyYourself");
  };
  shell.lab.watch(() => {
    link.hidden = true;
    status.textContent = "";
  });
  const action = (label: string, act: () => Promise<void>): HTMLElement =>
    button(label, () => act().catch((error: unknown) => shell.report(error)));
  return [
    h(
      "div",
      { class: "row" },
      action(t("lab.saveCsv"), saveCsv),
      action(t("lab.savePlot"), () => savePlot("svg", "image/svg+xml")),
      action(t("lab.saveTikz"), () => savePlot("tex", "application/x-tex")),
      shell.linkTo("") !== null && action(t("lab.copyLink"), copyLink),
    ),
    h("div", { class: "lab-link" }, link, status),
  ];
}
