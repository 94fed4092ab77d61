import { h } from "../base/dom.ts";
import { button, Feedback, labelled } from "../base/widgets.ts";
import { change, newSeed } from "../controls/commands.ts";
import { openFile } from "../controls/file-drop.ts";
import { settingInput } from "../controls/setting-input.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { keepDraft } from "./draft.ts";
import { alwaysCurrent, group, hint, menu, row, showResult, toolButton } from "./elements.ts";
import { graphControls } from "./graph.ts";
import { untilControls } from "./until.ts";

/** A longer list would make the text box slow; it can still be saved as a file. */
const longestList = 20_000;

export function mountSetup(host: HTMLElement, shell: Shell): Mounted {
  const { t } = shell;
  const feedback = new Feedback();
  const seed = labelled(t("ui.seed"), settingInput(shell, "seed", feedback));
  const process = new Feedback();
  host.append(
    menu(shell, "start", feedback),
    row(
      seed,
      button(t("ui.newSeed"), () => newSeed(shell)),
    ),
    feedback.element,
    ownLoads(shell),
    graphControls(shell),
    group(
      t("ui.howLoadsChange"),
      menu(shell, "process", process),
      ...untilControls(shell, process),
      menu(shell, "overlay", process),
      labelled(t("ui.c"), settingInput(shell, "c", process)),
      process.element,
    ),
    pictureSettings(shell),
  );
  return alwaysCurrent;
}

function pictureSettings(shell: Shell): HTMLElement {
  const { t } = shell;
  const feedback = new Feedback();
  const axis = labelled(t("ui.axis"), settingInput(shell, "axis", feedback));
  return group(t("ui.picture"), axis, menu(shell, "still", feedback), feedback.element);
}

function ownLoads(shell: Shell): HTMLElement {
  const { t } = shell;
  const feedback = new Feedback();
  const list = h("textarea", { name: "loads", rows: 2, placeholder: "12, 0, 7, 3", spellcheck: "false" });
  const file = h("input", { type: "file", hidden: true, "aria-label": t("ui.openFile") });
  let shown = "";
  shell.figure.settingsInfo.watch(({ values: { loads = "" } }) => {
    if (loads === shown) return;
    shown = loads;
    if (loads) list.value = loads.length < longestList ? loads.replaceAll(",", ", ") : "";
  });
  keepDraft(shell, "loads", list);
  file.addEventListener("change", async () => {
    if (file.files?.[0] && (await feedback.on(openFile(shell, file.files[0])))) showResult(shell);
    file.value = "";
  });
  const use = button(t("ui.useLoads"), async () => {
    const done = list.value.trim() === "" ? Promise.reject(t("ui.noLoads")) : change(shell, { loads: list.value });
    if (await feedback.on(done, list)) showResult(shell);
  });
  const open = button(t("ui.openFile"), () => file.click());
  const controls = row(use, open, toolButton(shell, "edit"));
  return group(
    t("ui.ownLoads"),
    labelled(t("ui.loads"), list),
    controls,
    file,
    feedback.element,
    hint(t("ui.loadsHint")),
  );
}
