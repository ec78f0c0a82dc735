import { Point } from '../platform/Geometry';

/** In fractions of the frame. The outline closes a gap of this size at once, and a smaller one in part. */
const FOLLOWS_AT_ONCE = 0.04;
const LEAST_FOLLOWING = 0.2;
/** The detector misses a frame now and then, which must not show as a flicker. */
export const OUTLIVES_MS = 400;

/** How far the furthest corner is from its counterpart. */
export function furthestMove(from: Point[], to: Point[]): number {
  return Math.max(...from.map((corner, i) => Math.hypot(to[i].x - corner.x, to[i].y - corner.y)));
}

/** `corners` begun at whichever of them brings them nearest to `like`. A page at 45° has no steady first corner. */
export function alignedWith(corners: Point[], like: Point[]): Point[] {
  const orders = corners.map((_corner, first) => corners.slice(first).concat(corners.slice(0, first)));
  return orders.reduce((best, order) => (furthestMove(like, order) < furthestMove(like, best) ? order : best));
}

/** The found page, made steady: jitter is smoothed, and a real move is followed without lag. */
export class Outline {
  /** In sensor space. Empty while there is no page. */
  corners: Point[] = [];
  private seenAt: number = 0;

  next(found: Point[] | undefined, nowMs: number): void {
    if (found === undefined) {
      this.corners = Math.abs(nowMs - this.seenAt) > OUTLIVES_MS ? [] : this.corners;
      return;
    }
    this.seenAt = nowMs;
    const from = this.corners.length > 0 ? this.corners : found;
    const to = alignedWith(found, from);
    const share = Math.min(1, LEAST_FOLLOWING + furthestMove(from, to) / FOLLOWS_AT_ONCE);
    this.corners = from.map(
      (at, i): Point => ({ x: at.x + (to[i].x - at.x) * share, y: at.y + (to[i].y - at.y) * share }),
    );
  }
}
