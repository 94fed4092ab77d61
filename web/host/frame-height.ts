import type { App } from "../app/app.ts";

/** A caption gains and loses a line as a run plays. The host's page should not jump for that. */
const slackPixels = 48;

/** Reports the height that a framed page needs, at once and whenever it changes. */
export function watchHeight({ root, built }: App, report: (height: number) => void): void {
  let [reported, atWidth] = [0, 0];
  const measure = (): void => {
    if (root.offsetWidth === 0) return;
    const height = heightAsElement(root);
    const stillFits = window.innerWidth === atWidth && height <= reported && height > reported - slackPixels;
    if (!stillFits && height !== reported) report(height);
    if (!stillFits) [reported, atWidth] = [height, window.innerWidth];
    document.documentElement.classList.toggle("fits", window.innerHeight >= height);
  };
  // Later, since measuring changes sizes, which an observer's callback must not.
  const observer = new ResizeObserver(() => setTimeout(measure));
  // The root stretches with the frame, so content that shrinks shows only in its parts.
  built.watch(() => {
    observer.disconnect();
    for (const part of [root, ...root.querySelectorAll(".body > *, .body > * > *, .surface")]) observer.observe(part);
  });
}

/** The page fills its frame. Laid out as the element is, its height does not depend on the frame's. */
function heightAsElement(root: HTMLElement): number {
  const { scrollX, scrollY } = window;
  root.classList.remove("filling");
  const height = Math.ceil(root.getBoundingClientRect().height);
  root.classList.add("filling");
  if (window.scrollY !== scrollY) window.scrollTo(scrollX, scrollY);
  return height;
}
