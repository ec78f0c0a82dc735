import type { QuarterTurn } from '../core/World';
import type { Region } from '../ndk/sensor';
import type { SceneView } from './Scene';

export interface Size {
  width: number;
  height: number;
}

/** In fractions of a picture's width and height. */
export interface Rect extends Size {
  x: number;
  y: number;
}

export interface Optics {
  sensorOrientation: number;
  facing: 'back' | 'front' | 'unspecified';
  /** Degrees clockwise, as the user sees the screen. The picture follows the nearest quarter turn. */
  held: number;
  zoom: number;
  /** Multiplies every level; 1 shows the scene as it is. */
  gain: number;
}

export function quarterTurn(degrees: number): QuarterTurn {
  return ((((Math.round(degrees / 90) % 4) + 4) % 4) * 90) as QuarterTurn;
}

export function turnedSize({ width, height }: Size, rotation: QuarterTurn): Size {
  return rotation % 180 === 0 ? { width, height } : { width: height, height: width };
}

/**
 * The clockwise turn that makes the sensor's picture upright. A front camera looks the other way, so to it the
 * device turns anticlockwise. A camera on a cable does not turn with the device at all.
 */
export function uprightRotation({ sensorOrientation, facing, held }: Optics): QuarterTurn {
  const direction = { back: 1, front: -1, unspecified: 0 }[facing];
  return quarterTurn(sensorOrientation + direction * quarterTurn(held));
}

/** The part of the scene that a steady stream of this size shows: the largest about the centre, less the zoom. */
export function fieldOfView(scene: Size, optics: Optics, stream: Size): Region {
  const upright = turnedSize(stream, uprightRotation(optics));
  const scale = Math.min(scene.width / upright.width, scene.height / upright.height) / optics.zoom;
  const width = upright.width * scale;
  const height = upright.height * scale;
  return { left: (scene.width - width) / 2, top: (scene.height - height) / 2, width, height };
}

/** Where a displacement points after its picture has turned clockwise. */
export function turnedVector(x: number, y: number, rotation: QuarterTurn): [number, number] {
  const turned: Record<QuarterTurn, [number, number]> = { 0: [x, y], 90: [-y, x], 180: [-x, -y], 270: [y, -x] };
  return turned[rotation];
}

/** Where a rectangle of the scene falls in the raw frame, cut to its edges. Undefined if it is out of sight. */
export function sensorRect(view: SceneView, optics: Optics, stream: Size, rect: Rect): Rect | undefined {
  const field = fieldOfView(view.pixels, optics, stream);
  const toSensor = (x: number, y: number): number[] =>
    turnedVector(
      ((x - view.shiftX - 0.5) * view.pixels.width) / field.width,
      ((y - view.shiftY - 0.5) * view.pixels.height) / field.height,
      quarterTurn(-uprightRotation(optics)),
    ).map((fromCentre) => Math.min(1, Math.max(0, fromCentre + 0.5)));
  const [x1, y1] = toSensor(rect.x, rect.y);
  const [x2, y2] = toSensor(rect.x + rect.width, rect.y + rect.height);
  const seen = { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
  return seen.width > 0 && seen.height > 0 ? seen : undefined;
}
