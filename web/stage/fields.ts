import params from "../generated/params.json";
import type { TokenMode } from "../types.ts";
import type { Field } from "./protocol.ts";

export { params };
export type SettingName = keyof typeof params;

/** The modes that move tokens; "all" only shows several of them. */
export const tokenModes = params.mode.choices.filter((mode) => mode !== "all") as TokenMode[];

/** Parameters named `lab` or `lab-…`. The lab is on show while there is a `lab`. */
export type LabParams = Record<string, string>;

export function fieldsOf(settings: object): Field[] {
  return Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => (value === null ? { name, value: "", reset: true } : { name, value: textOf(name, value) }));
}

/** Go reads every value, so that scripts and links are read alike. */
function textOf(name: string, value: unknown): string {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return String(value);
  const items = Array.from(value as ArrayLike<unknown>, String);
  return name === "loads" ? `[${items.join(", ")}]` : items.join(",");
}

/** The name as Go spells it, for what is decided before Go has loaded. Only Go repairs a mangled one. */
export function plainName(field: Field): string {
  const name = field.name.trim().toLowerCase();
  return Object.values(params).find((param) => "alias" in param && param.alias === name)?.name ?? name;
}

export function isForLab(field: Field): boolean {
  return /^lab(-|$)/.test(plainName(field));
}

export function withLabFields(before: LabParams, fields: Field[]): LabParams {
  const after = { ...before };
  for (const field of fields.filter(isForLab)) {
    if (field.reset) delete after[plainName(field)];
    else after[plainName(field)] = field.value;
  }
  return after;
}

/** Before Go has read the settings, guesses one that shapes the page, so that it does not jump. */
export function guessSetting(fields: Field[], name: SettingName): string {
  return (
    fields
      .findLast((field) => plainName(field) === name)
      ?.value.trim()
      .toLowerCase() ?? params[name].default
  );
}
