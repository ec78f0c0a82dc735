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
  /** 96 by 96 samples of luma, spread evenly over the frame, for the waveform. */
  lumaGrid: ArrayBuffer;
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

/**
 * Whether RGBA pixels are a page already, such as a scan or a screenshot, so that cropping them to what `findPage`
 * gave would cut the page's contents.
 */
export function isFlatPage(pixels: ArrayBuffer, geometry: FrameGeometry, found: Point[]): Promise<boolean>;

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

/** Hears from a native thread, on the ArkTS thread and in order. `code` is the platform's, or 0. */
export type Listener<Event extends string> = (event: Event, detail: string, code: number) => void;

/** The colour table of `natural`, `mono`, `vivid`, `warm`, `cool` or `film`. A table is versioned, and may be stored. */
export function builtInLook(name: string): ArrayBuffer;

export type CubeProblem =
  | 'noSize'
  | 'badSize'
  | 'secondSize'
  | 'unknownLine'
  | 'wrongCount'
  | 'badNumber'
  | 'outOfRange'
  | 'badDomain'
  | 'tooFewRows'
  | 'tooManyRows';

/** Either a title, which may be empty, and a table; or a problem and its line, counted from 1. */
export interface CubeReading {
  title?: string;
  table?: ArrayBuffer;
  problem?: CubeProblem;
  line?: number;
}

/** Turns the bytes of a `.cube` file into a colour table, off the UI thread. */
export function readCube(file: ArrayBuffer): Promise<CubeReading>;

/** In pixels. */
export interface SurfaceSize {
  width: number;
  height: number;
}

/** Frames since the surface was made. */
export interface Pace {
  drawn: number;
  dropped: number;
}

export interface ViewSettings extends SurfaceSize {
  /** Of the look, from 0 to 1. */
  strength: number;
  peaking: boolean;
  zebra: boolean;
}

/** Draws the camera's frames on an XComponent's surface, which can never take the camera itself afterwards. */
export class GlViewfinder {
  /** `ready` gives the id of the surface for the camera. After `failed`, which gives the reason, nothing is drawn. */
  constructor(surfaceId: string, view: ViewSettings, listener: Listener<'ready' | 'failed'>);

  adjust(view: ViewSettings): void;
  setTable(table: ArrayBuffer | undefined): void;
  pace(): Pace;
  release(): Promise<void>;
}

/** Draws on an XComponent's surface 30 times a second, until it is released. */
export class LumaScope {
  constructor(surfaceId: string, size: SurfaceSize, kind: 'histogram' | 'waveform');

  /** `turn` and `mirrored` lead from the sensor to the view, so that the waveform's columns are the viewfinder's. */
  show(analysis: FrameAnalysis, turn: number, mirrored: boolean): void;
  pace(): Pace;
  /** Nothing is drawn once this has returned. */
  release(): void;
}

/** Draws the horizon on an XComponent's surface: up to 120 times a second while it moves, and 10 at rest. */
export class LevelScope {
  constructor(surfaceId: string, size: SurfaceSize, degrees: number);

  /** The horizon's angle on the screen, clockwise. */
  aim(degrees: number): void;
  pace(): Pace;
  /** Nothing is drawn once this has returned. */
  release(): void;
}

/** A `camera.Profile`, and for a preview the surface that it feeds. */
export interface StreamSpec extends SurfaceSize {
  format: number;
  surfaceId?: string;
}

export interface CapturePlace {
  latitude: number;
  longitude: number;
  altitude: number;
}

/** As `camera.PhotoCaptureSetting`. */
export interface CaptureSpec {
  quality: number;
  rotation: number;
  mirror: boolean;
  location?: CapturePlace;
}

/**
 * `photo` gives the URI of a capture that is already saved as it is. Make a `CameraPhoto` of each.
 * That saving can fail without a sign, so look for it in the gallery. `error` is the camera's, and ends the session.
 */
export type CameraEvent = 'firstFrame' | 'error' | 'exposureStarted' | 'exposureEnded' | 'captureFailed' | 'photo';

/**
 * A photo session on the C camera API. Await each step before the next, in the order given here. Errors carry
 * Camera Kit's codes. The controls work between `start` and `release`, with Camera Kit's names and values.
 */
export class CameraSession {
  constructor(listener: Listener<CameraEvent>);

  open(cameraId: string): Promise<void>;
  prepare(viewfinder: StreamSpec, analysis: StreamSpec | undefined, still: StreamSpec | undefined): Promise<void>;
  commit(): Promise<void>;
  start(): Promise<void>;
  capture(spec: CaptureSpec): Promise<void>;
  /** Safe at any point. It waits for a step that is running. */
  release(): Promise<void>;

  isMirrorSupported(): boolean;
  setPreviewRotation(degrees: number): void;
  /** Both ends are 0 where the camera has no range. */
  getZoomRatioRange(): number[];
  setZoomRatio(ratio: number): void;
  hasFlash(): boolean;
  isFlashModeSupported(mode: number): boolean;
  setFlashMode(mode: number): void;
  isFocusModeSupported(mode: number): boolean;
  setFocusMode(mode: number): void;
  setFocusPoint(point: Point): void;
  isExposureModeSupported(mode: number): boolean;
  setExposureMode(mode: number): void;
  setMeteringPoint(point: Point): void;
  getExposureBiasRange(): number[];
  setExposureBias(stops: number): void;
}

/** How to make one JPEG of another. Its EXIF tags survive, the orientation among them. */
export interface Development {
  /** Without one, the colours stay as they are. */
  table?: ArrayBuffer;
  strength: number;
  /** From 1 to 100. */
  quality: number;
  /** 0 keeps the full size. */
  longestSide: number;
}

export function developJpeg(jpeg: ArrayBuffer, development: Development): Promise<ArrayBuffer>;

/** The gallery's asset for one capture of a `CameraSession`. It outlives the session. */
export class CameraPhoto {
  /** The listener hears which image a request has brought. */
  constructor(uri: string, listener: Listener<'quick' | 'final' | 'failed'>);

  /** Asks for the image that there is now, or waits for the final one. An earlier request is given up. */
  request(final: boolean): Promise<void>;
  /** Uses up the image that the listener last heard of. */
  develop(development: Development): Promise<ArrayBuffer>;
  /** Saves these bytes in the asset's place, which ends its second stage. A longer photo's end stays behind them. */
  replace(jpeg: ArrayBuffer): Promise<void>;
  release(): Promise<void>;
}
