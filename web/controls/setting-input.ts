import { h } from "../base/dom.ts";
import type { Feedback } from "../base/widgets.ts";
import type { Shell } from "./shell.ts";

type Name = "n" | "m" | "speed" | "seed" | "c" | "follow" | "axis" | "degree";

/** A field for a setting's exact value. Refused text stays in it, to be corrected, until another setting changes. */
export function settingInput(
  shell: Shell,
  name: Name,
  feedback: Feedback,
  write: (value: string) => string = String,
): HTMLInputElement {
  const input = h("input", { type: "text", name, autocomplete: "off", spellcheck: "false", enterkeyhint: "done" });
  let typing = false;
  let shown: string | undefined;
  let refusedWith: Record<string, string> | undefined;
  const show = (value = shell.figure.settingsInfo.value?.values[name]): void => {
    [shown, refusedWith] = [value, undefined];
    feedback.clearFor(input);
    input.value = write(shown ?? "");
    input.classList.toggle("long", input.value.length > 12);
  };
  input.addEventListener("input", () => {
    typing = true;
  });
  input.addEventListener("change", async () => {
    const command = shell.figure.act("set", { fields: [{ name, value: input.value }], typed: true });
    const accepted = await feedback.on(command, input);
    typing = false;
    if (accepted) show();
    else refusedWith = shell.figure.settingsInfo.value?.values;
  });
  shell.figure.settingsInfo.watch(({ values }) => {
    const outdated = Object.entries(values).some(
      ([key, value]) => refusedWith && key !== "t" && refusedWith[key] !== value,
    );
    if (!typing && (outdated || values[name] !== shown)) show(values[name]);
  });
  return input;
}
