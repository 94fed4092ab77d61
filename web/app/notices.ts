import { h, messageOf } from "../base/dom.ts";
import type { Text } from "../base/ui-text.ts";
import { iconButton } from "../base/widgets.ts";
import { graphOffer } from "../controls/graph-offer.ts";
import { reloadOffer } from "../controls/reload-offer.ts";
import type { Figure } from "../stage/figure.ts";

/** The problems above the stage: those of the first settings, and the latest refusal. */
export class Notices {
  readonly element = h("div", { class: "notices", hidden: true });
  private readonly list = h("div", { role: "alert" });
  private readonly t: Text;
  private readonly figure: Figure;
  private problems: string[] = [];
  private latest: string[] = [];

  constructor(t: Text, figure: Figure) {
    this.t = t;
    this.figure = figure;
    const dismiss = iconButton("close", t("ui.dismiss"), () => {
      [this.problems, this.latest] = [[], []];
      this.show();
      figure.act("dismiss").catch(() => {});
    });
    const offer = graphOffer(figure, (done) => {
      this.latest = [];
      this.show();
      done.catch((error: unknown) => this.add(error));
    });
    this.element.append(this.list, offer, dismiss);
    figure.runInfo.watch(({ state }) => {
      if (state.problems.join() === this.problems.join()) return;
      this.problems = state.problems;
      this.show();
    });
  }

  add(error: unknown): void {
    // A stage that has failed says so itself.
    if (this.figure.lifecycle.failure) return;
    this.latest = [messageOf(error)];
    this.show();
    this.list.append(...reloadOffer(this.t, error));
  }

  private show(): void {
    const lines = [...this.problems, ...this.latest];
    this.element.hidden = lines.length === 0;
    this.list.replaceChildren(...lines.map((line) => h("p", {}, line)));
  }
}
