import { copyWhenFilled } from "../base/clipboard.ts";
import { h, setText } from "../base/dom.ts";
import { saveFile } from "../base/files.ts";
import { button, Feedback } from "../base/widgets.ts";
import { exportButton } from "../controls/export-button.ts";
import { lecturerButton } from "../controls/lecturer-button.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { moves } from "../stage/drawings.ts";
import { alwaysCurrent, group, hint, row } from "./elements.ts";
import { embedDialog } from "./embed.ts";

export function mountShare(host: HTMLElement, shell: Shell): Mounted {
  const { t } = shell;
  const feedback = new Feedback();
  const field = h("input", { type: "text", readonly: true, hidden: true, "aria-label": t("ui.link") });
  const outcome = h("p", { class: "hint", role: "status" });
  const saveText = async (op: "scenario" | "csv", ending: string, type: string): Promise<void> => {
    const name = `${await shell.figure.ask("fileName")}-${ending}`;
    await saveFile(shell.t, shell.root, name, new Blob([await shell.figure.ask(op)], { type }));
  };
  const saveScenario = (): unknown => feedback.on(saveText("scenario", "scenario.txt", "text/plain"));
  let savingMoves: AbortController | undefined;
  const movesButton = button(t("ui.saveMoves"), () => {
    if (savingMoves) savingMoves.abort();
    else void feedback.on(saveMoves());
  });
  /** A long run takes a while, so its button shows how far it is, and cancels. */
  const saveMoves = async (): Promise<void> => {
    savingMoves = new AbortController();
    const { signal } = savingMoves;
    const onProgress = (share: number): unknown =>
      setText(movesButton, t("ui.cancelMoves", { percent: Math.floor(100 * share) }));
    try {
      if (shell.figure.playing) await shell.figure.act("pause");
      const name = `${await shell.figure.ask("fileName")}-moves.csv`;
      await saveFile(shell.t, shell.root, name, await moves(shell.figure, { signal, onProgress }));
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      savingMoves = undefined;
      setText(movesButton, t("ui.saveMoves"));
    }
  };
  const instead = button(t("ui.saveInstead"), saveScenario, "button primary");
  instead.hidden = true;
  const runOnShow = (): string =>
    JSON.stringify([shell.figure.runInfo.value?.timeline.wanted, shell.figure.settingsInfo.value?.query]);
  let linkedRun = "";
  const dropOldLink = (): void => {
    if (linkedRun === "" || linkedRun === runOnShow()) return;
    field.hidden = instead.hidden = true;
    linkedRun = field.value = outcome.textContent = "";
  };
  shell.figure.runInfo.watch(dropOldLink);
  shell.figure.settingsInfo.watch(dropOldLink);
  const showLink = async (): Promise<void> => {
    // A link is to one step, which must be the one on show.
    if (shell.figure.playing) await shell.figure.act("pause");
    const { query, tooLong } = await shell.figure.ask("link");
    linkedRun = runOnShow();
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
  const saveSlide = (): Promise<unknown> =>
    shell.loader.part("export").then(
      (part) => part.saveSlide(shell),
      (error: unknown) => shell.report(error),
    );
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
      exportButton(shell, t("ui.saveFigure"), "step"),
      exportButton(shell, t("ui.recordClip"), "clip"),
      button(t("ui.savePicture"), () => feedback.on(saveSlide())),
      button(t("ui.saveSeries"), () => feedback.on(saveText("csv", "series.csv", "text/csv"))),
      movesButton,
      button(t("ui.saveScenario"), saveScenario),
      hint(t("ui.scenarioHint")),
    ),
    feedback.element,
    group(t("ui.homework"), lecturerButton(shell), hint(t("ui.homeworkHint"))),
    dialog.element,
  );
  return alwaysCurrent;
}
