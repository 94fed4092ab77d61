/**
 * Runs in every document of a test. In software WebGL, a stage at 60 frames a second takes a
 * whole core, mostly while its test only waits. So a stage that keeps moving gets 20 at most.
 */
export function limitStageFrames() {
  if (window === top) return;
  const intervalMilliseconds = 50;
  // The first frames after a rest come at once, since a test may look right after a command.
  const promptFrames = 4;
  const requestFrame = window.requestAnimationFrame.bind(window);
  let lastFrame = Number.NEGATIVE_INFINITY;
  let framesInRow = 0;
  let inFrame = false;
  window.requestAnimationFrame = (callback) => {
    if (!("evenoutHost" in window)) return requestFrame(callback);
    framesInRow = inFrame ? framesInRow + 1 : 0;
    const draw = (time) => {
      lastFrame = performance.now();
      inFrame = true;
      callback(time);
      inFrame = false;
    };
    // The browser's next frame is half a sixtieth of a second away, on average.
    const wait = lastFrame + intervalMilliseconds - 8 - performance.now();
    if (framesInRow < promptFrames || wait <= 0) return requestFrame(draw);
    setTimeout(requestFrame, wait, draw);
    return 0;
  };
}
