const side = 4;
/** Some browsers change the lowest bits against fingerprinting, which nobody can see. */
const tolerance = 8;

/**
 * Tells whether a canvas gives back what was drawn on it. With Firefox's resistFingerprinting,
 * it gives noise until the reader allows the site to read.
 */
export function canReadCanvas(): boolean {
  const color = [32, 128, 224, 255];
  const canvas = Object.assign(document.createElement("canvas"), { width: side, height: side });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return false;
  context.fillStyle = `rgb(${color.slice(0, 3).join(" ")})`;
  context.fillRect(0, 0, side, side);
  try {
    return context
      .getImageData(0, 0, side, side)
      .data.every((byte, i) => Math.abs(byte - (color[i % 4] ?? 0)) <= tolerance);
  } catch {
    return false;
  }
}
