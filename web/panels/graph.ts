import { h, setText } from "../base/dom.ts";
import { button, Feedback, labelled } from "../base/widgets.ts";
import { change } from "../controls/commands.ts";
import { openFile } from "../controls/file-drop.ts";
import { graphOffer } from "../controls/graph-offer.ts";
import { settingInput } from "../controls/setting-input.ts";
import type { Shell } from "../controls/shell.ts";
import { keepDraft } from "./draft.ts";
import { group, hint, menu, row, showResult, toolButton } from "./elements.ts";

/** The choice of a family, and below it, folded away, the user's own graph. */
export function graphControls(shell: Shell): HTMLElement {
  const { t } = shell;
  const feedback = new Feedback();
  const degree = labelled(t("ui.degree"), settingInput(shell, "degree", feedback));
  const facts = hint();
  degree.hidden = true;
  shell.figure.settingsInfo.watch(({ values, graph }) => {
    degree.hidden = values.graph !== "regular";
    facts.hidden = values.graph === "complete" && !values.edges;
    setText(facts, graph.facts);
  });
  return group(t("ui.network"), menu(shell, "graph", feedback), degree, feedback.element, facts, ownGraph(shell));
}

function ownGraph(shell: Shell): HTMLElement {
  const { t } = shell;
  const feedback = new Feedback();
  const text = h("textarea", { name: "edges", rows: 3, placeholder: "a-b, b-c, c-a, c-d", spellcheck: "false" });
  const file = h("input", { type: "file" });
  const report = h("p", { class: "hint", role: "status" });
  const take = async (done: Promise<void>, control?: HTMLElement): Promise<void> => {
    if (!(await feedback.on(done, control))) return;
    // Notes on how the graph was read come after the summary, and must not be scrolled away.
    const hasNotes = (shell.figure.settingsInfo.value?.graph.report.length ?? 0) > 1;
    if (hasNotes) report.scrollIntoView({ block: "nearest" });
    else showResult(shell);
  };
  file.addEventListener("change", async () => {
    if (file.files?.[0]) await take(openFile(shell, file.files[0], "graph"));
    file.value = "";
  });
  /** The text that gave the graph on show. It may hold more than the edges, so it stays. */
  let used: string | undefined;
  const use = button(t("ui.useGraph"), async () => {
    used = text.value;
    await take(used.trim() === "" ? Promise.reject(t("ui.noEdges")) : change(shell, { edges: used }), text);
    used = undefined;
  });
  const element = h(
    "details",
    { class: "own-graph" },
    h("summary", {}, t("ui.ownGraph")),
    h(
      "div",
      { class: "group" },
      labelled(t("ui.edges"), text),
      row(
        use,
        button(t("ui.openGraph"), () => file.click()),
        toolButton(shell, "edges"),
      ),
      feedback.element,
      row(graphOffer(shell.figure, take)),
      report,
      hint(t("ui.edgesHint")),
    ),
  );
  let shown = "";
  shell.figure.settingsInfo.watch(({ values: { edges = "" }, graph }) => {
    setText(report, graph.report.join(" "));
    if (edges === shown) return;
    shown = edges;
    if (!edges) return;
    element.open = true;
    if (used === undefined) text.value = graph.text;
  });
  keepDraft(shell, "edges", text);
  return element;
}
