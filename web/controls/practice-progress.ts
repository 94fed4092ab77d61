import type { Call, Screen } from "../generated/practice.ts";
import type { Shell } from "./shell.ts";

/** Loads practice on first use. Rejects if the call is refused. */
export async function consultPractice(shell: Shell, call: Call): Promise<Screen> {
  return (await shell.loader.part("practice")).consult(shell, call);
}

/** Tells the stage what the settings of practice amount to. It keeps a script's state back until it knows. */
export function servePractice(shell: Shell): void {
  const { figure } = shell;
  figure.settingsInfo.watch(
    async ({ practice: of }) => {
      if (!of) return;
      // Practice shows a failure to load itself, and so does the stage.
      const screen = await consultPractice(shell, { fields: of }).catch(() => undefined);
      const told = { of, progress: screen?.progress ?? null, problem: screen?.problem ?? "" };
      figure.call("progress", { ...told, quiet: true }).catch(() => {});
    },
    { lasting: true },
  );
}
