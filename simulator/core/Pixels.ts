/** Packed, straight-alpha RGBA. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}

/** Marks a PixelMap, so that the UI can show one without knowing the image kit. */
export const PIXELS = Symbol('pixels');

export interface HoldsPixels {
  /** Undefined once the app has released it. */
  readonly [PIXELS]: Pixels | undefined;
}
