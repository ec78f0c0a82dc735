import { Point } from '../platform/Geometry';
import { alignedWith, furthestMove, OUTLIVES_MS } from './Outline';

/** What stands between the page in view and its photo. At `ready`, nothing does. */
export type Readiness = 'noPage' | 'cutOff' | 'tooFar' | 'tooDark' | 'moving' | 'blurred' | 'taken' | 'ready';

/** A page in one frame. */
export interface Sighting {
  /** Fractions of the frame. */
  corners: Point[];
  /** The page's mean luma, 0 to 255. The frame's would call a receipt on a black desk dark. */
  brightness: number;
  sharpness: number;
  /** The share of the page whose print differs from the page that was taken last. */
  difference: number;
}

/** In fractions of the frame: more than a steady hand drifts in that time. */
const STILL_WITHIN = 0.025;
const STILL_FOR_MS = 700;
/** On a slow board, the time alone could pass between two frames. */
const STILL_FOR_FRAMES = 3;
const LEAST_BRIGHTNESS = 55;
const LEAST_SHARPNESS = 0.25;
/** Of the best sharpness since the page came to rest. Less means that the lens is hunting. */
const NEAR_BEST = 0.85;
const LEAST_AREA = 0.03;
const FRAME_EDGE = 0.003;
/** More than a finger covers. */
const CLEARLY_DIFFERENT = 0.03;
/** A few words, as between two copies of a form. It counts only if the page has been out of sight or has moved. */
const SLIGHTLY_DIFFERENT = 0.002;
const MOVED_AWAY = 0.06;

function areaOf(corners: Point[]): number {
  return corners.reduce((sum, at, i) => sum + (at.x * corners[(i + 1) % 4].y - corners[(i + 1) % 4].x * at.y) / 2, 0);
}

/** One corner out of frame is only a blank tip. Two are a whole side. */
function isCutOff(corners: Point[]): boolean {
  return corners.filter((at) => Math.max(Math.abs(at.x - 0.5), Math.abs(at.y - 0.5)) > 0.5 - FRAME_EDGE).length > 1;
}

/** Decides when to take a page: once it is still, sharp and lit, and is not the page that was taken last. */
export class AutoCapture {
  private restingAt: Point[] = [];
  private restingSince: number = 0;
  private restingFrames: number = 0;
  private bestSharpness: number = 0;
  private seenAt: number = 0;
  private takenAt: Point[] = [];
  private disturbed: boolean = false;

  next(page: Sighting | undefined, nowMs: number): Readiness {
    if (page === undefined) {
      if (Math.abs(nowMs - this.seenAt) > OUTLIVES_MS) {
        this.restingAt = [];
        this.disturbed = true;
      }
      return 'noPage';
    }
    this.seenAt = nowMs;
    const rested = this.rest(page, nowMs);
    if (this.isTaken(page)) {
      // The wait starts when the new page shows, even if it lies just where the old one did.
      this.restingAt = [];
      return 'taken';
    }
    if (isCutOff(page.corners)) {
      return 'cutOff';
    }
    if (areaOf(page.corners) < LEAST_AREA) {
      return 'tooFar';
    }
    if (page.brightness < LEAST_BRIGHTNESS) {
      return 'tooDark';
    }
    if (!rested) {
      return 'moving';
    }
    return page.sharpness < Math.max(LEAST_SHARPNESS, NEAR_BEST * this.bestSharpness) ? 'blurred' : 'ready';
  }

  /** The page at these corners has been taken. Without corners, any page is new. */
  taken(corners: Point[]): void {
    this.takenAt = corners;
    this.disturbed = false;
    this.restingAt = [];
  }

  private rest(page: Sighting, nowMs: number): boolean {
    if (this.restingAt.length === 0 || this.moveFrom(this.restingAt, page) > STILL_WITHIN) {
      this.restingAt = page.corners;
      this.restingSince = nowMs;
      this.restingFrames = 0;
      this.bestSharpness = 0;
    }
    // The best fades, or one lucky frame would hold the shutter for ever.
    this.bestSharpness = Math.max(0.99 * this.bestSharpness, page.sharpness);
    return ++this.restingFrames >= STILL_FOR_FRAMES && Math.abs(nowMs - this.restingSince) >= STILL_FOR_MS;
  }

  private isTaken(page: Sighting): boolean {
    if (this.takenAt.length === 0) {
      return false;
    }
    this.disturbed = this.disturbed || this.moveFrom(this.takenAt, page) > MOVED_AWAY;
    return page.difference < (this.disturbed ? SLIGHTLY_DIFFERENT : CLEARLY_DIFFERENT);
  }

  private moveFrom(corners: Point[], page: Sighting): number {
    return furthestMove(corners, alignedWith(page.corners, corners));
  }
}
