import { h } from "../base/dom.ts";
import type { Claim } from "./protocol.ts";

/** The children of a list of claims. */
export function claimsOf(claims: Claim[]): HTMLElement[] {
  return claims.map(({ label, text }) => h("div", {}, h("dt", {}, label), h("dd", {}, text)));
}
