/** What is one click away from the stage: the panels, the tour and the lab. */

import { h } from "../base/dom.ts";
import { type IconName, icon } from "../base/icons.ts";
import type { Key, Text } from "../base/ui-text.ts";
import { button, iconButton } from "../base/widgets.ts";
import { lazy } from "../controls/lazy-part.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { mountHelp } from "../panels/help.ts";
import { mountSetup } from "../panels/setup.ts";
import { mountShare } from "../panels/share.ts";
import { mountTable } from "../panels/table.ts";
import { mountTokens } from "../panels/tokens.ts";

const panels = {
  setup: mountSetup,
  tokens: mountTokens,
  charts: (host, shell) => lazy(host, shell, async () => (await shell.loader.part("charts")).mount),
  table: mountTable,
  share: mountShare,
  help: mountHelp,
} satisfies Record<string, (host: HTMLElement, shell: Shell) => Mounted>;

type PanelName = keyof typeof panels;

export function tabs(shell: Shell, main: HTMLElement, masthead: HTMLElement | null, openPanel = ""): HTMLElement {
  const { t } = shell;
  const rail = h("div", { class: "rail", role: "group", "aria-label": t("ui.more") });
  const tour = h("section", { class: "tour", "aria-label": t("ui.tour"), hidden: true });
  const lab = h("div", { class: "lab", hidden: true });
  const body = h("div", { class: "body" }, tour, main, lab, rail);
  addPanels(shell, rail, body, openPanel);
  (masthead ?? rail).append(tourTab(shell, tour), labTab(shell, lab, body));
  if (document.fullscreenEnabled) {
    const toggle = (): Promise<void> =>
      document.fullscreenElement ? document.exitFullscreen() : shell.root.requestFullscreen();
    rail.append(tab(t, "fullscreen", "help", toggle));
  }
  return body;
}

function tab(
  t: Text,
  name: IconName & (PanelName | "tour" | "lab" | "fullscreen"),
  part: string,
  onClick: () => unknown,
): HTMLButtonElement {
  const element = button([icon(name), h("span", {}, t(`ui.${name}` satisfies Key))], onClick, `tab tab-${name}`);
  element.dataset.part = part;
  return element;
}

/** One panel is open at a time. */
function addPanels(shell: Shell, rail: HTMLElement, body: HTMLElement, first: string): void {
  const { t } = shell;
  const togglers = new Map<PanelName, (shown: boolean) => void>();
  let current: PanelName | null = null;
  const open = (name: PanelName | null): void => {
    current = name;
    for (const [other, setShown] of togglers) setShown(other === name);
  };
  for (const name of Object.keys(panels) as PanelName[]) {
    const opener = tab(t, name, name, () => {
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
    const mounted = panels[name](content, shell);
    togglers.set(name, (shown) => {
      panel.hidden = !shown;
      opener.ariaExpanded = String(shown);
      mounted.setShown(shown);
    });
    rail.append(opener);
    body.append(panel);
  }
  open(first in panels ? (first as PanelName) : null);
  shell.lifetime.addEventListener("abort", () => open(null));
}

function tourTab(shell: Shell, host: HTMLElement): HTMLElement {
  const { t } = shell;
  const part = lazy(host, shell, async () => (await shell.loader.part("tour")).mount);
  const element = tab(t, "tour", "tour", () => {
    // In this order the stage does not show in between, nor get an entry in the history.
    shell.figure.act(host.hidden ? "enterTour" : "leave").then(
      () => closeLab(shell),
      (error: unknown) => shell.report(error),
    );
  });
  const show = (): void => {
    host.hidden = (shell.figure.settingsInfo.value?.values.tour ?? "0") === "0" || "lab" in (shell.lab.value ?? {});
    element.ariaPressed = String(!host.hidden);
    part.setShown(!host.hidden);
  };
  shell.figure.settingsInfo.watch(show);
  shell.lab.watch(show);
  return element;
}

function labTab(shell: Shell, host: HTMLElement, body: HTMLElement): HTMLElement {
  const { t } = shell;
  const content = h("div", { class: "lab-content" });
  const part = lazy(content, shell, async () => (await shell.loader.part("lab")).mount);
  const leave = (): void => {
    closeLab(shell);
    element.focus();
  };
  const back = button(t("ui.leaveLab"), leave);
  const element = tab(t, "lab", "lab", () => {
    if (!host.hidden) return leave();
    shell.lab.set({ ...shell.lab.value, lab: "" });
    back.focus();
  });
  host.append(back, content);
  shell.lab.watch((params) => {
    host.hidden = !("lab" in params);
    element.ariaPressed = String(!host.hidden);
    body.classList.toggle("in-lab", !host.hidden);
    part.setShown(!host.hidden);
  });
  return element;
}

function closeLab(shell: Shell): void {
  const { lab: _, ...rest } = shell.lab.value ?? {};
  shell.lab.set(rest);
}
