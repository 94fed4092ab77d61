import type { Text } from "../base/ui-text.ts";
import { button } from "../base/widgets.ts";
import { Failure } from "../loader/failure.ts";

/** The button to show beside an error that a reload may mend; nothing for any other. */
export function reloadOffer(t: Text, error: unknown): HTMLElement[] {
  return Failure.is(error) && error.lacksFile ? [button(t("ui.reload"), () => location.reload())] : [];
}
