import { h } from "../base/dom.ts";
import { savePicture } from "../base/files.ts";
import { fontFamily } from "../base/font.ts";
import type { Shell } from "../controls/shell.ts";

const margin = 54;

/** Saves the stage as a 16:9 picture, with its numbers underneath. */
export async function saveSlide(shell: Shell): Promise<void> {
  const { width, height, lines, pixels } = await shell.figure.ask("picture");
  const canvas = h("canvas", { width, height: (width * 9) / 16 });
  const slide = canvas.getContext("2d");
  if (!slide) return;
  const color = (name: string): string => getComputedStyle(shell.root).getPropertyValue(`--${name}`);
  slide.fillStyle = color("card");
  slide.fillRect(0, 0, canvas.width, canvas.height);
  slide.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), width, height), 0, 24);
  const styles = [
    { font: "600 38px", color: "ink", y: height + 86 },
    { font: "400 26px", color: "muted", y: height + 132 },
  ];
  for (const [i, style] of styles.entries()) {
    slide.font = `${style.font} ${fontFamily}`;
    slide.fillStyle = color(style.color);
    slide.fillText(lines[i] ?? "", margin, style.y, width - 2 * margin);
  }
  await savePicture(shell.root, "evenout.png", canvas);
}
