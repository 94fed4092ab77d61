/** What is at most two clicks away from the stage: the introduction, the panels, the tour, practice and the lab. */

import { h } from "../base/dom.ts";
import { type IconName, icon } from "../base/icons.ts";
import type { Key, Text } from "../base/ui-text.ts";
import { button, iconButton } from "../base/widgets.ts";
import { addToLessonButton, useAuthor } from "../controls/add-to-lesson.ts";
import { changeOrReport } from "../controls/commands.ts";
import { toggleFullscreen } from "../controls/fullscreen.ts";
import { lazy } from "../controls/lazy-part.ts";
import { nextPhaseButton } from "../controls/play-buttons.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import { mountHelp } from "../panels/help.ts";
import { mountSetup } from "../panels/setup.ts";
import { mountShare } from "../panels/share.ts";
import { mountTable } from "../panels/table.ts";
import { mountTokens } from "../panels/tokens.ts";
import { fieldsOf } from "../stage/fields.ts";
import { door, focusItem } from "./doors.ts";
import { housePractice, togglePractice } from "./practice-door.ts";

const panels = {
  setup: mountSetup,
  rule: (host, shell) => lazy(host, shell, async () => (await shell.loader.part("rule")).mount),
  tokens: mountTokens,
  charts: (host, shell) => lazy(host, shell, async () => (await shell.loader.part("charts")).mount),
  table: mountTable,
  share: mountShare,
  help: mountHelp,
} satisfies Record<string, (host: HTMLElement, shell: Shell) => Mounted>;

type PanelName = keyof typeof panels;

export function tabs(shell: Shell, main: HTMLElement, masthead: HTMLElement | null, openPanel = ""): HTMLElement {
  const { t } = shell;
  const tour = h("section", { class: "tour", "aria-label": t("ui.tour"), hidden: true });
  const lab = h("div", { class: "lab", hidden: true });
  const rail = h("div", { class: "rail", role: !masthead && "group", "aria-label": !masthead && t("ui.sections") });
  const body = h("div", { class: "body" }, tour, main, lab);
  (masthead ?? body).append(rail);
  const { share, help, ...ofRun } = addPanels(shell, body, openPanel);
  rail.append(
    introTab(shell),
    practiceTab(shell, main, body),
    door(shell, "explore", [
      tourTab(shell, tour, body),
      ...shortcuts(shell),
      ...Object.values(ofRun),
      labTab(shell, lab, body),
    ]),
    door(shell, "more", [share, ...authorTabs(shell), help, ...fullscreenTab(shell)]),
  );
  return body;
}

/** These belong to no part that `show` can list, so only the whole playground has them. */
function shortcuts(shell: Shell): HTMLElement[] {
  const showHeights = (): void => changeOrReport(shell, { view: "heights" });
  const items = [
    button([icon("heights"), shell.t("ui.view.heights")], showHeights, "tab"),
    nextPhaseButton(shell, "tab"),
  ];
  for (const item of items) {
    item.dataset.part = "all";
    item.addEventListener("click", () => closeLab(shell));
  }
  return items;
}

function authorTabs(shell: Shell): HTMLElement[] {
  return [
    tab(shell.t, "addToLesson", "all", () => useAuthor(shell, "addPage")),
    tab(shell.t, "yourLesson", "all", () => useAuthor(shell, "openPanel")),
  ];
}

function fullscreenTab(shell: Shell): HTMLElement[] {
  return document.fullscreenEnabled ? [tab(shell.t, "fullscreen", "help", () => toggleFullscreen(shell))] : [];
}

function tab(
  t: Text,
  name: IconName & (PanelName | "tour" | "practice" | "lab" | "fullscreen" | "addToLesson" | "yourLesson"),
  part: string,
  onClick: () => unknown,
): HTMLButtonElement {
  const element = button([icon(name), h("span", {}, t(`ui.${name}` satisfies Key))], onClick, `tab tab-${name}`);
  element.dataset.part = part;
  return element;
}

/** Returns the buttons that open the panels. One panel is open at a time. */
function addPanels(shell: Shell, body: HTMLElement, first: string): Record<PanelName, HTMLElement> {
  const { t } = shell;
  const openers = {} as Record<PanelName, HTMLElement>;
  const togglers = new Map<PanelName, (shown: boolean) => void>();
  let current: PanelName | null = null;
  const open = (name: PanelName | null): void => {
    current = name;
    for (const [other, setShown] of togglers) setShown(other === name);
  };
  for (const name of Object.keys(panels) as PanelName[]) {
    const opener = tab(t, name, name, () => {
      const hidesPanel = body.matches(".in-lab");
      closeLab(shell);
      open(current === name && !hidesPanel ? null : name);
      if (current) title.focus({ preventScroll: true });
      if (current) panel.scrollIntoView({ block: "nearest" });
    });
    const close = (): void => {
      open(null);
      focusItem(opener);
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
    openers[name] = opener;
    body.append(panel);
  }
  open(first in panels ? (first as PanelName) : null);
  shell.lifetime.addEventListener("abort", () => open(null));
  return openers;
}

/** The first screen's one invitation. A reader who came with another lesson finds the way back to that here. */
function introTab(shell: Shell): HTMLElement {
  const { figure, lessons, t } = shell;
  const label = h("span", {}, t("ui.intro"));
  const toggle = (): void => {
    const isOpen = element.ariaPressed === "true";
    const done = isOpen ? figure.act("leave") : figure.act("set", { fields: fieldsOf(lessons.lastOpen) });
    done.catch((error: unknown) => shell.report(error));
  };
  const element = button([icon("tour"), label], toggle, "tab tab-intro");
  element.dataset.part = "all";
  figure.settingsInfo.watch(({ values }) => {
    const isIntro = (values.lesson || lessons.lastOpen.lesson) === "intro";
    element.ariaPressed = String(Boolean(values.lesson));
    element.classList.toggle("to-lesson", !isIntro);
    label.textContent = t(isIntro ? "ui.intro" : "ui.lesson");
  });
  return element;
}

/** The tour's player also shows lessons, whose pages may lie above the lab. */
function tourTab(shell: Shell, host: HTMLElement, body: HTMLElement): HTMLElement {
  const { t } = shell;
  const part = lazy(host, shell, async () => (await shell.loader.part("tour")).mount);
  const element = tab(t, "tour", "tour", () => {
    // In this order the stage does not show in between, nor get an entry in the history.
    shell.figure.act(element.ariaPressed === "true" ? "leave" : "enterTour").then(
      () => closeLab(shell),
      (error: unknown) => shell.report(error),
    );
  });
  const show = (): void => {
    const { tour = "0", lesson = "" } = shell.figure.settingsInfo.value?.values ?? {};
    host.hidden = !lesson && (tour === "0" || "lab" in (shell.lab.value ?? {}));
    host.ariaLabel = t(lesson ? "ui.lesson" : "ui.tour");
    body.classList.toggle("in-lesson", lesson !== "");
    element.ariaPressed = String(!host.hidden && !lesson);
    part.setShown(!host.hidden);
  };
  shell.figure.settingsInfo.watch(show);
  shell.lab.watch(show);
  return element;
}

function practiceTab(shell: Shell, main: HTMLElement, body: HTMLElement): HTMLElement {
  const element = tab(shell.t, "practice", "practice", () => {
    togglePractice(shell).then(
      () => closeLab(shell),
      (error: unknown) => shell.report(error),
    );
  });
  housePractice(shell, main, body, element);
  return element;
}

function labTab(shell: Shell, host: HTMLElement, body: HTMLElement): HTMLElement {
  const { t } = shell;
  const content = h("div", { class: "lab-content" });
  const part = lazy(content, shell, async () => (await shell.loader.part("lab")).mount);
  const leave = (): void => {
    closeLab(shell);
    focusItem(element);
  };
  const back = button(t("ui.leaveLab"), leave);
  const element = tab(t, "lab", "lab", () => {
    if (!host.hidden) return leave();
    shell.lab.set({ ...shell.lab.value, lab: "" });
    back.focus();
  });
  host.append(back, addToLessonButton(shell), content);
  shell.lab.watch((params) => {
    host.hidden = !("lab" in params);
    element.ariaPressed = String(!host.hidden);
    body.classList.toggle("in-lab", !host.hidden);
    part.setShown(!host.hidden);
  });
  return element;
}

function closeLab(shell: Shell): void {
  const { lab, ...rest } = shell.lab.value ?? {};
  if (lab !== undefined) shell.lab.set(rest);
}
