/** The manual's buttons. Its pages can be read and printed without this script. */
import { icon } from "../base/icons.ts";

const root = document.documentElement;

/** The theme travels in the address, as it does in the playground. */
function chooseTheme(theme: string): void {
  root.dataset.theme = theme;
  const withTheme = (address: string): string => {
    const url = new URL(address);
    url.searchParams.set("theme", theme);
    return url.href;
  };
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a:not([href^="#"])')) {
    if (link.protocol === location.protocol && link.host === location.host) link.href = withTheme(link.href);
  }
  try {
    history.replaceState(null, "", withTheme(location.href));
  } catch {
    // A sandbox keeps its address.
  }
}

function offerThemes(button: HTMLElement): void {
  button.hidden = false;
  button.append(icon("theme"));
  button.addEventListener("click", () => {
    chooseTheme(getComputedStyle(root).colorScheme === "dark" ? "light" : "dark");
  });
  if (root.dataset.theme) chooseTheme(root.dataset.theme);
}

function offerSheetButtons(buttons: HTMLElement): void {
  const answers = [...document.querySelectorAll<HTMLDetailsElement>("main details")];
  const toggle = buttons.querySelector("#open-answers");
  if (answers.length === 0 || !toggle) return;
  buttons.hidden = false;
  const allOpen = (): boolean => answers.every((answer) => answer.open);
  toggle.addEventListener("click", () => {
    const open = !allOpen();
    for (const answer of answers) answer.open = open;
  });
  for (const answer of answers) {
    answer.addEventListener("toggle", () => toggle.setAttribute("aria-pressed", String(allOpen())));
  }
  buttons.querySelector("#print-sheet")?.addEventListener("click", () => print());
}

// This comes before the first paint, so that the page does not flash in the other theme.
const asked = new URLSearchParams(location.search).get("theme");
if (asked === "light" || asked === "dark") root.dataset.theme = asked;

document.addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll<HTMLElement>("#switch-theme").forEach(offerThemes);
  document.querySelectorAll<HTMLElement>(".sheet-buttons").forEach(offerSheetButtons);
});
