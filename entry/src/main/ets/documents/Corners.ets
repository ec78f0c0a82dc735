import { clamp, mirrorIf, Orientation, Point, turnPoint, wrapDegrees } from '../platform/Geometry';

/*
 * A page's corners are fractions of its upright photo: the page's top left first, and then clockwise.
 * The photo's stored pixels may lie otherwise, as its EXIF orientation says.
 */

/** How far outside its photo a corner may lie. */
const OVERHANG = 0.5;

export function wholePhoto(): Point[] {
  return [
    { x: 0, y: 0 },
    { x: 1, y: 0 },
    { x: 1, y: 1 },
    { x: 0, y: 1 },
  ];
}

export function isWholePhoto(corners: Point[]): boolean {
  return (
    corners.length === 4 && wholePhoto().every((corner, i) => corner.x === corners[i].x && corner.y === corners[i].y)
  );
}

function turnAt(corners: Point[], i: number): number {
  const a = corners[i];
  const b = corners[(i + 1) % 4];
  const c = corners[(i + 2) % 4];
  return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
}

/** Whether they enclose something, turning clockwise at each corner, within reach of the photo. */
export function isOutline(corners: Point[]): boolean {
  const inReach = (value: number): boolean => Math.abs(value - 0.5) <= 0.5 + OVERHANG;
  return corners.length === 4 && corners.every((at, i) => inReach(at.x) && inReach(at.y) && turnAt(corners, i) > 0.001);
}

export function storedCorners(upright: Point[], orientation: Orientation): Point[] {
  return upright.map((corner) => turnPoint(mirrorIf(orientation.mirrored, corner), wrapDegrees(-orientation.turn)));
}

/** From the detector's clockwise corners. The page's top is the side that runs most nearly from left to right. */
export function uprightCorners(stored: Point[], orientation: Orientation, uprightAspect: number): Point[] {
  const kept = (value: number): number => clamp(Math.round(value * 1e5) / 1e5, -OVERHANG, 1 + OVERHANG);
  const corners = stored.map((corner): Point => {
    const upright = mirrorIf(orientation.mirrored, turnPoint(corner, orientation.turn));
    return { x: kept(upright.x), y: kept(upright.y) };
  });
  if (orientation.mirrored) {
    corners.reverse();
  }
  // A side and its opposite are taken together, which cancels most of the perspective.
  const slopes = corners.map((_corner, i) => {
    const along = (of: (point: Point) => number): number =>
      of(corners[(i + 1) % 4]) - of(corners[i]) + of(corners[(i + 2) % 4]) - of(corners[(i + 3) % 4]);
    return Math.abs(
      Math.atan2(
        along((point) => point.y),
        along((point) => point.x) * uprightAspect,
      ),
    );
  });
  const first = slopes.indexOf(Math.min(...slopes));
  return corners.slice(first).concat(corners.slice(0, first));
}
