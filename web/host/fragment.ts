/** Settings in the #fragment of the address, which survives a redirect that drops the query. */
import { isForLab, params, plainName } from "../stage/fields.ts";
import type { Field } from "../stage/protocol.ts";

export function fieldsOfQuery(query: string): Field[] {
  return [...new URLSearchParams(query)].map(([name, value]) => ({ name, value }));
}

/** A fragment without "=", such as #tour, is an anchor. */
export function fragmentFields(): Field[] {
  return /=|%(25)*3D/i.test(location.hash) ? fieldsOfQuery(location.hash.slice(1)) : [];
}

export function isSetting(field: Field): boolean {
  // As Go's IsOfPlatform, which is asked only about a mangled link.
  if (plainName(field) === "lesson" && /^\d+$/.test(field.value)) return false;
  return isForLab(field) || Object.hasOwn(params, plainName(field)) || plainName(field) === "v";
}

/** The fragment without its settings. Once the query has them, they would only come back stale on a reload. */
export function remainingFragment(wasRepaired: boolean): string {
  if (wasRepaired && fragmentFields().length > 0) return "";
  if (!fragmentFields().some(isSetting)) return location.hash;
  const parts = location.hash.slice(1).split("&");
  const rest = parts.filter((part) => !fieldsOfQuery(part).some(isSetting)).join("&");
  return rest && `#${rest}`;
}
