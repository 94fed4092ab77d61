/** No event tells that an ancestor has faded out, as slides and tabs do, so it is looked for. */
const lookMilliseconds = 300;

function isPainted(element: Element | null): boolean {
  return element?.checkVisibility?.({ checkOpacity: true, checkVisibilityCSS: true }) ?? true;
}

/** Reports each change in whether the reader can see the element, until the signal aborts. */
export function watchVisibility(element: Element, report: (visible: boolean) => void, signal: AbortSignal): void {
  let inViewport = false;
  let visible = false;
  let timer = 0;
  const look = (): void => {
    clearTimeout(timer);
    if (inViewport) timer = window.setTimeout(look, lookMilliseconds);
    const before = visible;
    visible = inViewport && element.clientWidth > 0 && isPainted(element) && isPainted(window.frameElement);
    if (visible !== before) report(visible);
  };
  const observer = new IntersectionObserver((entries) => {
    inViewport = entries.at(-1)?.isIntersecting ?? false;
    look();
  });
  observer.observe(element);
  signal.addEventListener("abort", () => {
    observer.disconnect();
    inViewport = false;
    look();
  });
}
