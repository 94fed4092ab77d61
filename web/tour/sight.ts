/** On a narrow screen the tour lies over the foot of the page, and may cover the picture. */
export function bringStageIntoSight(root: HTMLElement, tour: HTMLElement): void {
  const surface = root.querySelector(".surface");
  if (!surface || getComputedStyle(tour).position !== "sticky") return;
  const { top, bottom } = surface.getBoundingClientRect();
  if (top >= 0 && bottom <= Math.min(tour.getBoundingClientRect().top, innerHeight)) return;
  surface.scrollIntoView({ block: "start" });
}

/** Scrolls the tour's own text, and never the page around it, which would move the picture. */
export function scrollWithin(scroller: HTMLElement, first: HTMLElement, last: HTMLElement): void {
  // A little of what follows shows that there is more.
  const [above, below] = [16, 56];
  const lowestFit = last.offsetTop + last.offsetHeight + below - scroller.clientHeight;
  scroller.scrollTo({ top: Math.min(Math.max(scroller.scrollTop, lowestFit), first.offsetTop - above) });
}
