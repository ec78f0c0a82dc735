import type { UiNode } from '../UiNode';
import { type Point, type Rect, toVp } from './geometry';

/** x' = a·x + c·y + e and y' = b·x + d·y + f. */
type Affine = [a: number, b: number, c: number, d: number, e: number, f: number];

/** From a node's own coordinates to its parent's. A turn out of the screen's plane is seen without perspective. */
function toParent({ frame, attributes }: UiNode): Affine {
  const { rotate = {}, scale = {}, translate = {} } = attributes;
  const [x, y, z] = rotationAxis(rotate);
  const radians = ((rotate.angle ?? 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const [scaleX, scaleY] = [scale.x ?? 1, scale.y ?? 1];
  const a = (cos + x * x * (1 - cos)) * scaleX;
  const b = (x * y * (1 - cos) + z * sin) * scaleX;
  const c = (x * y * (1 - cos) - z * sin) * scaleY;
  const d = (cos + y * y * (1 - cos)) * scaleY;
  const [centreX, centreY] = [frame.width / 2, frame.height / 2];
  const e = frame.x + toVp(translate.x ?? 0, frame.width) + centreX - a * centreX - c * centreY;
  const f = frame.y + toVp(translate.y ?? 0, frame.height) + centreY - b * centreX - d * centreY;
  return [a, b, c, d, e, f];
}

/** A unit vector; with none given, the one out of the screen. */
export function rotationAxis({ x = 0, y = 0, z = 0 }: { x?: number; y?: number; z?: number }): number[] {
  const norm = Math.hypot(x, y, z);
  return norm === 0 ? [0, 0, 1] : [x / norm, y / norm, z / norm];
}

export function pointOnScreen(node: UiNode, local: Point): Point {
  return node.lineage.map(toParent).reduce(({ x, y }, [a, b, c, d, e, f]) => {
    return { x: a * x + c * y + e, y: b * x + d * y + f };
  }, local);
}

export function pointInNode(node: UiNode, onScreen: Point): Point {
  return node.lineage.map(toParent).reduceRight(({ x, y }, [a, b, c, d, e, f]) => {
    const determinant = a * d - b * c;
    return { x: (d * (x - e) - c * (y - f)) / determinant, y: (a * (y - f) - b * (x - e)) / determinant };
  }, onScreen);
}

export function boundsOnScreen(node: UiNode): Rect {
  const { width, height } = node.frame;
  const corners = [0, width].flatMap((x) => [0, height].map((y) => pointOnScreen(node, { x, y })));
  const xs = corners.map((corner) => corner.x);
  const ys = corners.map((corner) => corner.y);
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  // Rounded, so that a box of 48 vp does not come out as 47.99999999999999.
  const tidy = (value: number): number => Math.round(value * 1000) / 1000 + 0;
  return { x: tidy(x), y: tidy(y), width: tidy(Math.max(...xs) - x), height: tidy(Math.max(...ys) - y) };
}
