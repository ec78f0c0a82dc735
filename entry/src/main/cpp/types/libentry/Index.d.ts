/** How a frame lies in its buffer. Each side is 1 to 16384 pixels. */
export interface FrameGeometry {
  width: number;
  height: number;
  /** Bytes from one row to the next. The last row may lack its padding. */
  rowStride: number;
  /** `image.format`: 12 (RGBA), 25 (NV21), 35 or 36 (P010). Anything else is an error. */
  format: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface FoundPage {
  /**
   * Four corners of a convex figure, clockwise from the top left of the buffer, as fractions of its width and height.
   * A corner that is out of frame lies up to 0.15 outside 0 to 1. Where a whole side is, the frame's edge stands in.
   */
  corners: Point[];
  /** From 0 to 1. A doubtful page is not reported at all. */
  confidence: number;
}

/**
 * Finds the page in a decoded photo, off the UI thread. Reads `pixels` in place, like `FrameAnalyser.analyse`.
 * The time does not grow with the photo's size.
 */
export function findPage(pixels: ArrayBuffer, geometry: FrameGeometry): Promise<FoundPage | undefined>;

/** Measured on the frame's luma at a quarter of its width and height. Luma is 0 to 255 in every format. */
export interface FrameAnalysis {
  meanLuma: number;
  /** Pixel counts in 64 bins, darkest first. */
  histogram: number[];
  /** The fraction of pixels below 8. */
  shadowsClipped: number;
  /** The fraction of pixels above 247. */
  highlightsClipped: number;
  /**
   * How abrupt the edges are, from 0 to 1, along the blurrier axis. Brightness and contrast cancel out.
   * A picture with no edges gives 0, so judge shake by this together with `motion`.
   */
  sharpness: number;
  /** The mean absolute change of luma since the previous frame. 0 for the first frame, and after a change of size. */
  motion: number;
  /** If it was asked for, and there is one. Found on the whole frame, just as `findPage` does. */
  page?: FoundPage;
}

/** Measures the frames of one stream, off the UI thread. */
export class FrameAnalyser {
  constructor();

  /**
   * Reads `pixels` in place: keep the image that owns them until the promise settles.
   * Rejects, naming the cause, if the buffer does not fit the geometry, if the previous call has not settled,
   * or after `release`.
   */
  analyse(pixels: ArrayBuffer, geometry: FrameGeometry, findPage?: boolean): Promise<FrameAnalysis>;

  /** Frees the analyser's memory. A frame in flight still completes. Calling it again does nothing. */
  release(): void;
}

/** `bilevel` is black and white. All but `original` even out shadows and make the paper white. */
export type PageFilter = 'colour' | 'grey' | 'bilevel' | 'original';

export interface CleaningOrder {
  /**
   * The page's top left, top right, bottom right and bottom left, as fractions of the buffer's width and height, from
   * -0.5 to 1.5. They must be convex. Anticlockwise corners undo a mirrored photo.
   */
  corners: Point[];
  filter: PageFilter;
  /** Up to 20 million. The page has fewer if the photo lacks the detail. */
  mostPixels: number;
}

export interface Bitmap {
  width: number;
  height: number;
  /** Opaque RGBA, with no padding. */
  bytes: ArrayBuffer;
}

export interface CleanedPage {
  /** For `bilevel`, its bytes are a PNG file of one bit a pixel. */
  page: Bitmap;
  /** At most 560 pixels a side. */
  thumbnail: Bitmap;
}

/**
 * Straightens a page, in its true proportions, and filters it, on all cores. `pixels` are premultiplied RGBA, and are
 * read in place. Rejects, naming the cause, if the buffer does not fit the geometry or the order makes no sense.
 */
export function cleanPage(pixels: ArrayBuffer, geometry: FrameGeometry, order: CleaningOrder): Promise<CleanedPage>;

/** Where the print is on a page, coarsely: enough to tell it from the page before, from any angle and in any light. */
export interface PageSketch {
  /** Only for `sketchDifference`. */
  ink: ArrayBuffer;
  /** The page's mean luma. */
  brightness: number;
}

/** Reads `pixels` in place, off the UI thread. `corners` are as in `FoundPage`. */
export function sketchPage(pixels: ArrayBuffer, geometry: FrameGeometry, corners: Point[]): Promise<PageSketch>;

/** From 0 to 1: the share of the page in which one has print and the other has none. */
export function sketchDifference(sketch: PageSketch, other: PageSketch): number;
