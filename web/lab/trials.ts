import { h, paced, setText, setUnavailable } from "../base/dom.ts";
import { button, labelled, select } from "../base/widgets.ts";
import type { Ref } from "./protocol.ts";
import type { Remote } from "./remote.ts";
import { TableView } from "./table.ts";
import type { Text } from "./words.ts";

/** Every trial of one setting, slowest first, a page at a time. */
export class TrialList {
  readonly element: HTMLDetailsElement;
  readonly refresh = paced(() => this.fill(), 50);
  private readonly setting = select([]);
  private readonly chooser: HTMLLabelElement;
  private readonly place = h("span", { class: "hint" });
  private readonly slower: HTMLButtonElement;
  private readonly faster: HTMLButtonElement;
  private readonly table: TableView;
  private coordinator: Remote | undefined;
  private page = 0;

  constructor(t: Text, onOpen: (trial: Ref) => void) {
    this.chooser = labelled(t("lab.whichSetting"), this.setting);
    this.slower = button(t("lab.slower"), () => this.turnTo(this.page - 1));
    this.faster = button(t("lab.faster"), () => this.turnTo(this.page + 1));
    this.table = new TableView(t, t("lab.allTrials"), onOpen);
    const pager = h("div", { class: "row" }, this.slower, this.faster, this.place);
    const content = h("div", { class: "group" }, this.chooser, this.table.element, pager);
    this.element = h("details", { class: "lab-trials" }, h("summary", {}, t("lab.allTrials")), content);
    this.element.addEventListener("toggle", this.refresh);
    this.setting.addEventListener("change", () => this.turnTo(0));
  }

  begin(coordinator: Remote, settings: string[]): void {
    this.coordinator = coordinator;
    this.setting.replaceChildren(...settings.map((name) => h("option", {}, name)));
    this.chooser.hidden = settings.length === 1;
    this.turnTo(0);
  }

  private turnTo(page: number): void {
    this.page = page;
    // Until Go has answered, it is not known whether there is another page.
    setUnavailable(this.faster, true);
    setUnavailable(this.slower, page === 0);
    this.refresh();
  }

  private async fill(): Promise<void> {
    if (!this.element.open || !this.coordinator) return;
    const { table, place, more } = await this.coordinator.call("slowest", {
      setting: this.setting.selectedIndex,
      page: this.page,
    });
    this.table.show(table);
    setText(this.place, place);
    setUnavailable(this.faster, !more);
  }
}
