import { h, messageOf, paced } from "../base/dom.ts";
import { iconButton, segments } from "../base/widgets.ts";
import type { Shell } from "../controls/shell.ts";
import { assignmentForm } from "./assignment.ts";
import { consultFor } from "./consult.ts";
import { linkPane } from "./link.ts";
import type { Context, Pane } from "./pane.ts";
import { tablePane } from "./table.ts";
import { textIn } from "./words.ts";

const tasks = ["link", "key", "scores"] as const;
/** While the lecturer types, Go is asked at most this often. */
const typingMilliseconds = 150;

/** Returns how to open it. */
export function lecturerDialog(shell: Shell): () => void {
  const t = textIn(shell.language);
  const dialog = h("dialog", { class: "lecturer", "aria-label": t("lecturer.title") });
  const form = assignmentForm(shell, t);
  const problem = h("p", { class: "feedback", role: "alert" });
  const waiting = h("p", { class: "hint", role: "status" });
  let changes = 0;
  const update = paced(async () => {
    const asked = changes;
    const show = await pane.work().catch(messageOf);
    // What belongs to older input is never shown, so it cannot be copied or saved.
    if (asked !== changes || !dialog.open) return;
    waiting.textContent = "";
    if (typeof show === "string") problem.textContent = show;
    else show();
  }, typingMilliseconds);
  const changed = (): void => {
    changes++;
    pane.clear();
    problem.textContent = "";
    waiting.textContent = t("lecturer.working");
    update();
  };
  const context: Context = { shell, t, fields: form.fields, consult: consultFor(shell, dialog), changed };
  const panes = { link: linkPane(context), key: tablePane(context, "key"), scores: tablePane(context, "scores") };
  let pane: Pane = panes.link;
  const [inputs, outputs] = [h("div", { class: "lecturer-pane" }), h("div", { class: "lecturer-pane" })];
  const choose = (task: string): void => {
    pane = panes[task as keyof typeof panes];
    chooser.show(task);
    inputs.replaceChildren(...pane.inputs);
    outputs.replaceChildren(pane.output);
    changed();
  };
  const names = tasks.map((task) => [task, t(`lecturer.task.${task}`)] as const);
  const chooser = segments("lecturer-task", t("lecturer.task"), names, choose);
  const close = iconButton("close", shell.t("ui.closeDialog"), () => dialog.close());
  const noLock = h("p", { class: "hint lecturer-lock" }, t("lecturer.noLock"));
  dialog.append(
    h("div", { class: "panel-head" }, h("h2", {}, t("lecturer.title")), close),
    h("div", { class: "panel-content" }, form.element, chooser.element, inputs, waiting, problem, outputs, noLock),
  );
  form.element.addEventListener("input", changed);
  acceptDrops(dialog, (file) => {
    if (pane === panes.link) choose("key");
    pane.open?.(file);
  });
  choose("link");
  return () => {
    shell.root.append(dialog);
    dialog.showModal();
    changed();
  };
}

/** The figure around the dialog would take the file for a list of loads. */
function acceptDrops(dialog: HTMLElement, open: (file: File) => void): void {
  for (const type of ["dragover", "drop"] as const) {
    dialog.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      const [file] = event.dataTransfer.files;
      if (type === "drop" && file) open(file);
    });
  }
}
