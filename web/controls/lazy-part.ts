import { h, messageOf } from "../base/dom.ts";
import { reloadOffer } from "./reload-offer.ts";
import type { Mount, Mounted, Shell } from "./shell.ts";

/** Loads and mounts a part when it is first shown. */
export function lazy(host: HTMLElement, shell: Shell, load: () => Promise<Mount>): Mounted {
  const { t } = shell;
  const { lifetime } = shell;
  let mounted: Mounted | undefined;
  let loading = false;
  let shown = false;
  const mount = async (): Promise<void> => {
    loading = true;
    host.replaceChildren(h("p", { class: "hint" }, t("ui.loadingPart")));
    try {
      const part = await load();
      if (lifetime.aborted) return;
      host.replaceChildren();
      mounted = part(host, shell);
      mounted.setShown(shown);
    } catch (error) {
      host.replaceChildren(h("p", { class: "feedback", role: "alert" }, messageOf(error)), ...reloadOffer(t, error));
    }
    loading = false;
  };
  lifetime.addEventListener("abort", () => mounted?.setShown(false));
  return {
    setShown(next: boolean): void {
      if (next === shown) return;
      shown = next;
      if (mounted) mounted.setShown(shown);
      else if (shown && !loading) mount();
    },
  };
}
