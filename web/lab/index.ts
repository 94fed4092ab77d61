/** The lab: many seeded trials in workers. Go decides what is run and shown; see internal/lab/experiment. */
import { h, messageOf } from "../base/dom.ts";
import type { Mount } from "../controls/shell.ts";
import css from "./lab.css";
import { Lab } from "./lab.ts";
import { Remote } from "./remote.ts";
import { textIn } from "./words.ts";

export { doGraphJob, startWorker } from "./graph-job.ts";

export const mount: Mount = (host, shell) => {
  shell.adopt(css);
  const { lifetime } = shell;
  const t = textIn(shell.language);
  let lab: Lab | undefined;
  let loading = false;
  let shown = false;
  const load = async (): Promise<void> => {
    loading = true;
    const bar = h("progress", { max: 1, value: 0 });
    host.replaceChildren(h("label", { class: "lab-placeholder hint" }, t("lab.loading"), bar));
    try {
      const { bytes } = await shell.loader.program("lab", (share) => bar.setAttribute("value", String(share)));
      const coordinator = new Remote(t, bytes);
      const experiments = await coordinator.call("experiments", {});
      if (lifetime.aborted) return coordinator.end();
      lab = new Lab(shell, bytes, coordinator, experiments, host.clientWidth);
      lab.setShown(shown);
      host.replaceChildren(lab.element);
    } catch (error) {
      host.replaceChildren(h("p", { class: "feedback", role: "alert" }, messageOf(error)));
    }
    loading = false;
  };
  return {
    setShown(next: boolean): void {
      shown = next;
      if (lab) lab.setShown(shown);
      else if (shown && !loading) load();
    },
  };
};
