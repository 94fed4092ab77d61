/** Makes the files that the dialog offers. */

import { canReadCanvas } from "../base/canvas-reads.ts";
import type { Shell, Video } from "../controls/shell.ts";
import { answersTo, draw, type Oversight } from "../stage/drawings.ts";
import type { Field } from "../stage/protocol.ts";
import { SvgCanvas } from "./canvas.ts";
import { type Text, textIn } from "./words.ts";

export type DrawingFormat = "svg" | "png" | "tikz";

/** A file, with a word on what its format could not hold. */
export type MadeFile = File & { warning?: string };

/** The longest sides in pixels that a phone's canvas, and every player of H.264, can take. */
const [longestPng, longestClip] = [4096, 1920];

export async function drawingFile(
  shell: Shell,
  format: DrawingFormat,
  options: Field[],
  by: Oversight,
): Promise<MadeFile> {
  const t = textIn(shell.language);
  const written = { name: "format", value: format === "tikz" ? "tikz" : "svg" };
  const { name, content, warning } = await draw(shell.figure, [...options, written], by);
  if (format === "tikz")
    return Object.assign(new File([content], `${name}.tex`, { type: "application/x-tex" }), { warning });
  if (format === "svg") return new File([content], `${name}.svg`, { type: "image/svg+xml" });
  const canvas = readableCanvas(t, longestPng);
  canvas.paint(content);
  const png = await new Promise<Blob | null>((resolve) => canvas.element.toBlob(resolve));
  return new File([png ?? ""], `${name}.png`, { type: "image/png" });
}

/** `show` gets the canvas on which the frames pass by. */
export async function clipFile(
  shell: Shell,
  options: Field[],
  by: Oversight,
  show: (canvas: HTMLCanvasElement) => void,
): Promise<File> {
  const t = textIn(shell.language);
  const canvas = readableCanvas(t, longestClip);
  const { startVideo } = await shell.loader.part("video");
  let video: Video | null = null;
  try {
    for await (const { seconds, svg, name } of answersTo(shell.figure, "frame", options, by)) {
      if (seconds === 0) continue;
      if (svg) canvas.paint(svg);
      if (!video) show(canvas.element);
      video ??= await startVideo(canvas.element, Math.round(1 / seconds));
      if (!video) break;
      await video.addFrame();
      if (name)
        return new File([await video.finish()], name + video.ending, { type: `video/${video.ending.slice(1)}` });
    }
  } catch (error) {
    await video?.cancel();
    throw error;
  }
  throw new Error(t("export.noEncoder"));
}

function readableCanvas(t: Text, longestSide: number): SvgCanvas {
  if (!canReadCanvas()) throw new Error(t("export.scrambled"));
  return new SvgCanvas(longestSide);
}
