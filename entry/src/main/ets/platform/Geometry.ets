export interface Point {
  x: number;
  y: number;
}

export interface Extent {
  width: number;
  height: number;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** How to show a picture: turn it clockwise by `turn` degrees, then mirror it left to right. */
export interface Orientation {
  turn: number;
  mirrored: boolean;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** Any angle as 0 up to 360. */
export function wrapDegrees(degrees: number): number {
  return ((degrees % 360) + 360) % 360;
}

/** The shortest turn from one angle to another, from -180 up to 180. */
export function degreesBetween(from: number, to: number): number {
  return wrapDegrees(to - from + 180) - 180;
}

export function area(extent: Extent): number {
  return extent.width * extent.height;
}

export function turned(extent: Extent, turn: number): Extent {
  return turn % 180 === 0 ? extent : { width: extent.height, height: extent.width };
}

/** The largest extent with the proportions of `shape` that fits in `room`. */
export function fitInside(shape: Extent, room: Extent): Extent {
  const scale = Math.min(room.width / shape.width, room.height / shape.height);
  return { width: shape.width * scale, height: shape.height * scale };
}

/** Clockwise, for a point in fractions of a picture. */
export function turnPoint(point: Point, turn: number): Point {
  return turn === 0 ? point : turnPoint({ x: 1 - point.y, y: point.x }, turn - 90);
}

export function mirrorIf(mirrored: boolean, point: Point): Point {
  return mirrored ? { x: 1 - point.x, y: point.y } : point;
}
