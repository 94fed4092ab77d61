/** What is one click away from the stage: the panels, the tour and the lab. */

import { h } from "../base/dom.ts";
import { type IconName, icon } from "../base/icons.ts";
import { type Key, t } from "../base/ui-text.ts";
import { button, iconButton } from "../base/widgets.ts";
import { changeOrReport } from "../controls/commands.ts";
import { lazy } from "../controls/lazy-part.ts";
import type { Mounted } from "../controls/shell.ts";
import { mountHelp } from "../panels/help.ts";
import { mountSetup } from "../panels/setup.ts";
import { mountShare } from "../panels/share.ts";
import { mountTable } from "../panels/table.ts";
import { mountTokens } from "../panels/tokens.ts";
import type { App } from "./app.ts";

const panels = {
  setup: mountSetup,
  tokens: mountTokens,
  charts: (host, app) => lazy(host, app, async () => (await app.loader.part("charts")).mount),
  table: mountTable,
  share: mountShare,
  help: mountHelp,
} satisfies Record<string, (host: HTMLElement, app: App) => Mounted>;

type PanelName = keyof typeof panels;

export function tabs(app: App, main: HTMLElement, masthead: HTMLElement | null): HTMLElement {
  const rail = h("div", { class: "rail", role: "group", "aria-label": t("ui.more") });
  const tour = h("section", { class: "tour", "aria-label": t("ui.tour"), hidden: true });
  const lab = h("div", { class: "lab", hidden: true });
  const body = h("div", { class: "body" }, tour, main, lab, rail);
  addPanels(app, rail, body);
  (masthead ?? rail).append(tourTab(app, tour), labTab(app, lab, body));
  if (document.fullscreenEnabled) {
    const toggle = (): Promise<void> =>
      document.fullscreenElement ? document.exitFullscreen() : app.root.requestFullscreen();
    rail.append(tab("fullscreen", "help", toggle));
  }
  return body;
}

function tab(
  name: IconName & (PanelName | "tour" | "lab" | "fullscreen"),
  part: string,
  onClick: () => unknown,
): HTMLButtonElement {
  const element = button([icon(name), h("span", {}, t(`ui.${name}` satisfies Key))], onClick, `tab tab-${name}`);
  element.dataset.part = part;
  return element;
}

/** One panel is open at a time. */
function addPanels(app: App, rail: HTMLElement, body: HTMLElement): void {
  const togglers = new Map<PanelName, (shown: boolean) => void>();
  let current: PanelName | null = null;
  const open = (name: PanelName | null): void => {
    current = name;
    for (const [other, setShown] of togglers) setShown(other === name);
  };
  for (const name of Object.keys(panels) as PanelName[]) {
    const opener = tab(name, name, () => {
      open(current === name ? null : name);
      if (current) title.focus({ preventScroll: true });
      if (current) panel.scrollIntoView({ block: "nearest" });
    });
    const close = (): void => {
      open(null);
      opener.focus();
    };
    const title = h("h2", { tabindex: -1 }, t(`ui.${name}`));
    const content = h("div", { class: "panel-content" });
    const head = h("div", { class: "panel-head" }, title, iconButton("close", t("ui.closePanel"), close));
    const panel = h(
      "div",
      { class: "panel", role: "group", "aria-label": t(`ui.${name}`), "data-part": name, hidden: true },
      head,
      content,
    );
    panel.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      if (!panel.querySelector("dialog[open]")) close();
    });
    const mounted = panels[name](content, app);
    togglers.set(name, (shown) => {
      panel.hidden = !shown;
      opener.ariaExpanded = String(shown);
      mounted.setShown(shown);
    });
    rail.append(opener);
    body.append(panel);
  }
  open(null);
}

function tourTab(app: App, host: HTMLElement): HTMLElement {
  const part = lazy(host, app, async () => (await app.loader.part("tour")).mount);
  const element = tab("tour", "tour", () => {
    const leaving = !host.hidden;
    closeLab(app);
    changeOrReport(app, { tour: leaving ? "0" : "1" });
  });
  const show = (): void => {
    host.hidden = (app.figure.settingsInfo.value?.values.tour ?? "0") === "0" || "lab" in (app.lab.value ?? {});
    element.ariaPressed = String(!host.hidden);
    part.setShown(!host.hidden);
  };
  app.figure.settingsInfo.watch(show);
  app.lab.watch(show);
  return element;
}

function labTab(app: App, host: HTMLElement, body: HTMLElement): HTMLElement {
  const content = h("div", { class: "lab-content" });
  const part = lazy(content, app, async () => (await app.loader.part("lab")).mount);
  const leave = (): void => {
    closeLab(app);
    element.focus();
  };
  const back = button(t("ui.leaveLab"), leave);
  const element = tab("lab", "lab", () => {
    if (!host.hidden) return leave();
    app.lab.set({ ...app.lab.value, lab: "" });
    back.focus();
  });
  host.append(back, content);
  app.lab.watch((params) => {
    host.hidden = !("lab" in params);
    element.ariaPressed = String(!host.hidden);
    body.classList.toggle("in-lab", !host.hidden);
    part.setShown(!host.hidden);
  });
  return element;
}

function closeLab(app: App): void {
  const { lab: _, ...rest } = app.lab.value ?? {};
  app.lab.set(rest);
}
