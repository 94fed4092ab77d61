import { h } from "../base/dom.ts";
import { lazy } from "../controls/lazy-part.ts";
import type { Shell } from "../controls/shell.ts";
import { fieldsOf } from "../stage/fields.ts";

/** Puts practice beside the picture while its setting is given, and marks its button. */
export function housePractice(shell: Shell, main: HTMLElement, body: HTMLElement, door: HTMLElement): void {
  const host = h("section", { class: "practice", "aria-label": shell.t("ui.practice"), hidden: true });
  const part = lazy(host, shell, async () => (await shell.loader.part("practice")).mount);
  const show = (): void => {
    host.hidden = !shell.figure.settingsInfo.value?.practice || "lab" in (shell.lab.value ?? {});
    door.ariaPressed = String(!host.hidden);
    body.classList.toggle("in-practice", !host.hidden);
    part.setShown(!host.hidden);
  };
  main.prepend(host);
  shell.figure.settingsInfo.watch(show);
  shell.lab.watch(show);
}

/** Opens the choice of a level, or leaves. Behind the lab, practice stays where it is. */
export async function togglePractice({ figure, lab }: Shell): Promise<void> {
  if (!figure.settingsInfo.value?.practice) {
    await figure.act("set", { fields: fieldsOf({ tour: 0, practice: "levels" }) });
  } else if (!("lab" in (lab.value ?? {}))) {
    await figure.act("leave");
  }
}
