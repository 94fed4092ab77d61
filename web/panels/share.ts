import { copyWhenFilled } from "../base/clipboard.ts";
import { h } from "../base/dom.ts";
import { saveFile } from "../base/files.ts";
import { t } from "../base/ui-text.ts";
import { button, Feedback } from "../base/widgets.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { alwaysCurrent, group, hint, row } from "./elements.ts";
import { embedDialog } from "./embed.ts";
import { saveSlide } from "./slide.ts";

export function mountShare(host: HTMLElement, shell: Shell): Mounted {
  const feedback = new Feedback();
  const field = h("input", { type: "text", readonly: true, hidden: true, "aria-label": t("ui.link") });
  const outcome = h("p", { class: "hint", role: "status" });
  const saveText = async (op: "scenario" | "csv", name: string, type: string): Promise<void> => {
    await saveFile(shell.root, name, new Blob([await shell.figure.ask(op)], { type }));
  };
  const saveScenario = (): unknown => feedback.on(saveText("scenario", "evenout-scenario.txt", "text/plain"));
  const instead = button(t("ui.saveInstead"), saveScenario, "button primary");
  instead.hidden = true;
  const showLink = async (): Promise<void> => {
    const { query, tooLong } = await shell.figure.ask("link");
    const link = tooLong ? null : shell.linkTo(query);
    field.hidden = link === null;
    instead.hidden = link !== null;
    field.value = link ?? "";
    if (link === null) outcome.textContent = t(tooLong ? "ui.tooLong" : "ui.noPage");
  };
  const copy = async (): Promise<void> => {
    const copied = await copyWhenFilled(field, showLink());
    if (field.value) outcome.textContent = t(copied ? "ui.copied" : "ui.copyYourself");
  };
  const dialog = embedDialog(shell);
  host.append(
    hint(t("ui.linkHint")),
    row(
      button(t("ui.copyLink"), () => feedback.on(copy()), "button primary"),
      button(t("ui.embed"), () => feedback.on(dialog.open())),
    ),
    field,
    outcome,
    instead,
    group(
      t("ui.keep"),
      button(t("ui.savePicture"), () => feedback.on(saveSlide(shell))),
      button(t("ui.saveSeries"), () => feedback.on(saveText("csv", "evenout-series.csv", "text/csv"))),
      button(t("ui.saveScenario"), saveScenario),
      hint(t("ui.scenarioHint")),
    ),
    feedback.element,
    dialog.element,
  );
  return alwaysCurrent;
}
