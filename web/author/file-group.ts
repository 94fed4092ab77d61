import { h, messageOf, setText, setUnavailable } from "../base/dom.ts";
import { base64Of, saveFile } from "../base/files.ts";
import { button } from "../base/widgets.ts";
import type { Shell } from "../controls/shell.ts";
import { params } from "../stage/fields.ts";
import type { Draft } from "./draft.ts";
import type { Text } from "./words.ts";

interface FileActions {
  /** Queues a task, which may resolve to a sentence about what it did. */
  act(task: () => Promise<unknown>): void;
  opened(): Promise<void>;
}

/** Saves the draft as a file, opens one, or starts anew. */
export function fileGroup(shell: Shell, t: Text, draft: Draft, { act, opened }: FileActions) {
  const open = (file: File): void =>
    act(async () => {
      const { name, size } = file;
      try {
        await draft.edit({ task: "open", size, file: size > params.lesson.max ? "" : await base64Of(file) });
      } catch (error) {
        throw new Error(t("author.notOpened", { name, problem: messageOf(error) }));
      }
      await opened();
      return t("author.opened", { name });
    });
  const write = async (): Promise<void> => {
    const { fileName = "", text = "" } = draft.lesson ?? {};
    await saveFile(shell.t, shell.root, fileName, new Blob([text], { type: "text/markdown" }));
  };
  const clear = (): Promise<string> => draft.edit({ task: "read", text: "" }).then(() => t("author.cleared"));
  const chooser = h("input", { type: "file", hidden: true, "aria-label": t("author.open") });
  chooser.addEventListener("change", () => {
    if (chooser.files?.[0]) open(chooser.files[0]);
    chooser.value = "";
  });
  const save = button(t("author.save"), () => act(write));
  const others = [button(t("author.open"), () => chooser.click()), button(t("author.new"), () => act(clear))];
  const row = h("div", { class: "row" }, save, ...others, chooser);
  const kept = h("p", { class: "hint" });
  return {
    element: h("div", { class: "group" }, h("h3", {}, t("author.file")), row, kept),
    open,
    focus(): void {
      save.focus({ preventScroll: true });
      save.scrollIntoView({ block: "start" });
    },
    show(): void {
      setUnavailable(save, !draft.lesson?.pages.length);
      setText(kept, t(draft.isKept ? "author.kept" : "author.notKept"));
      kept.className = draft.isKept ? "hint" : "feedback";
    },
  };
}
