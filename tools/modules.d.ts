declare module "gifenc" {
  type Palette = number[][];
  interface Frame {
    palette?: Palette;
    delay: number;
    transparent: boolean;
    transparentIndex: number;
    dispose: number;
  }
  const gifenc: {
    quantize(rgba: Uint8Array, colors: number): Palette;
    nearestColorIndex(palette: Palette, color: number[]): number;
    GIFEncoder(): {
      writeFrame(indices: Uint8Array, width: number, height: number, frame: Frame): void;
      finish(): void;
      bytes(): Uint8Array;
    };
  };
  export default gifenc;
}

declare module "pngjs" {
  export const PNG: { sync: { read(png: Uint8Array): { data: Uint8Array } } };
}
