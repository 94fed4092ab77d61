import { h } from "../base/dom.ts";
import { icon } from "../base/icons.ts";
import { withStorage } from "../base/storage.ts";
import { button } from "../base/widgets.ts";
import type { Parts, Shell } from "./shell.ts";

/** Loads the panel in which a lesson is made. */
export function useAuthor(shell: Shell, task: keyof Parts["author"]): Promise<void> {
  return shell.loader
    .part("author")
    .then((part) => part[task](shell))
    .catch((error: unknown) => shell.report(error));
}

/** Under this key, a tab notes whether that panel is open. */
export const authoringKey = "evenout.authoring";

export function reopenAuthor(shell: Shell): void {
  if (withStorage(() => sessionStorage.getItem(authoringKey)) === "true") useAuthor(shell, "openPanel");
}

/** For the tour, practice and the lab. doors.css shows it where these have put the doors away. */
export function addToLessonButton(shell: Shell): HTMLElement {
  const label = shell.t("ui.addToLesson");
  const add = (): Promise<void> => useAuthor(shell, "addPage");
  const element = button([icon("addToLesson"), h("span", {}, label)], add, "quiet-button add-to-lesson");
  element.title = element.ariaLabel = label;
  return element;
}
