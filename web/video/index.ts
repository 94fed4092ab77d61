/** Turns what a canvas shows, frame by frame, into a video file. It is a part of its own, since its library is large. */
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from "mediabunny";
import type { Video } from "../controls/shell.ts";

/** Flat colours need few; this many keep small numbers sharp while everything moves. */
const bitsPerPixelAndSecond = 3;

export async function startVideo(canvas: HTMLCanvasElement, frameRate: number): Promise<Video | null> {
  const { width, height } = canvas;
  const bitrate = width * height * bitsPerPixelAndSecond;
  const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], { width, height, bitrate });
  if (!codec) return null;
  const format = codec === "avc" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, bitrate });
  output.addVideoTrack(source, { frameRate });
  await output.start();
  let frames = 0;
  return {
    ending: format.fileExtension,
    addFrame: () => source.add(frames++ / frameRate, 1 / frameRate),
    cancel: () => output.cancel(),
    async finish(): Promise<Blob> {
      await output.finalize();
      return new Blob([output.target.buffer ?? ""], { type: format.mimeType });
    },
  };
}
