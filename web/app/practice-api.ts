/** The calls of a script that need the program of practice. */
import { consultPractice } from "../controls/practice-progress.ts";
import type { Shell } from "../controls/shell.ts";
import { fieldsOf, plainName } from "../stage/fields.ts";
import type { Field } from "../stage/protocol.ts";
import type { State } from "../types.ts";

export async function answer(shell: Shell, value: unknown): Promise<State> {
  const { figure } = shell;
  await figure.call("settle", { quiet: true });
  const fields = figure.settingsInfo.value?.practice ?? [];
  const { answers } = await consultPractice(shell, { fields, answer: JSON.stringify(value ?? null) });
  return figure.call("set", { fields: fieldsOf({ answers }) });
}

export function givesAnswers(fields: Field[]): boolean {
  return fields.some((field) => plainName(field) === "answers" && field.value !== "");
}

/** Rejects if the fields give answers that are not those of their questions. */
export async function checkAnswers(shell: Shell, changes: Field[]): Promise<void> {
  await shell.figure.call("settle", { quiet: true });
  const present = [...fieldsOf({ seed: shell.setting("seed") }), ...(shell.figure.settingsInfo.value?.practice ?? [])];
  const given = changes.filter((field) => /^(practice|questions|seed|student|answers)$/.test(plainName(field)));
  const { problem } = await consultPractice(shell, { fields: [...present, ...given] });
  if (problem) throw new Error(problem);
}
