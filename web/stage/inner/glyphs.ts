/** Draws the stage's lettering with the reader's own fonts, for wasm/paint/glyphs.go. */
import { fontFamily } from "../../base/font.ts";

const padding = 2;

interface Bitmap {
  width: number;
  height: number;
  advance: number;
  pixels: Uint8Array;
}

let sheet: CanvasRenderingContext2D | null = null;

export function rasterize(text: string, size: number, bold: boolean): Bitmap {
  sheet ??= Object.assign(document.createElement("canvas"), { width: 1024, height: 192 }).getContext("2d", {
    willReadFrequently: true,
  });
  if (!sheet) throw new Error("no 2D canvas");
  sheet.font = `${bold ? 600 : 400} ${size}px ${fontFamily}`;
  const advance = sheet.measureText(text).width;
  const width = Math.ceil(advance) + 2 * padding;
  const height = 2 * Math.ceil(size * 0.75);
  sheet.clearRect(0, 0, width, height);
  sheet.fillStyle = "#fff";
  // Digits, not the whole line, sit on the middle.
  sheet.fillText(text, padding, Math.round(height / 2 + sheet.measureText("0").actualBoundingBoxAscent / 2));
  return { width, height, advance, pixels: new Uint8Array(sheet.getImageData(0, 0, width, height).data.buffer) };
}
