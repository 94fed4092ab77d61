/**
 * Inside a frame of another origin, WebKit halves the animation frames of each document
 * until it gets a click or a key. The stage's frame never gets one, so there it borrows
 * the animation frames of the shell.
 */

const isThrottled = navigator.vendor.startsWith("Apple") && parent !== top;
const ownFrame = window.requestAnimationFrame.bind(window);
let waiting: FrameRequestCallback[] = [];

/** Returns requestAnimationFrame or its stand-in. A shell of another origin is asked through `askShell`. */
export function frameClock(askShell: () => void): (callback: FrameRequestCallback) => number {
  if (!isThrottled) return ownFrame;
  if (window.frameElement) return (callback) => parent.requestAnimationFrame(() => callback(performance.now()));
  return (callback) => {
    if (waiting.push(callback) === 1) askShell();
    return 0;
  };
}

/** Takes the shell's answer to `askShell`. */
export function runFrame(): void {
  const callbacks = waiting;
  waiting = [];
  for (const callback of callbacks) callback(performance.now());
}
