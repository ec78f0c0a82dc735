import { join } from 'node:path';
import type { Pixels } from '../core/Pixels';
import type { PixelFormat } from '../core/Surfaces';
import type { QuarterTurn } from '../core/World';
import { buildSensor } from './builds';
import { loadAddon } from './loadAddon';

/** In pixels. */
export interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A region of the scene, turned clockwise and then mirrored. `gain` multiplies every level. */
export interface Projection extends Region {
  rotation: QuarterTurn;
  mirrored: boolean;
  gain: number;
}

export interface Encoding extends Region {
  format: PixelFormat;
  strideBytes: number;
}

/** The pixel work of a camera, done on the thread pool by sensor/. */
export interface Sensor {
  project(scene: Pixels, projection: Projection, out: Pixels): Promise<void>;
  encode(picture: Pixels, encoding: Encoding, out: Uint8Array): Promise<void>;
}

let loaded: Promise<Sensor> | undefined;

export function loadSensor(): Promise<Sensor> {
  loaded ??= buildSensor().then((dir) => loadAddon(join(dir, 'sensor.node')) as Sensor);
  return loaded;
}
