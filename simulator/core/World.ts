import { signal } from '@preact/signals-core';

export type QuarterTurn = 0 | 90 | 180 | 270;

export interface Fix {
  latitude: number;
  longitude: number;
  altitude: number;
}

/** A rectangle, in fractions of a picture's width and height. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** What happens to the device from outside. Tests and the side panel write it; kits follow it. */
export class World {
  readonly foreground = signal(true);
  readonly screenOn = signal(true);
  /** Degrees clockwise from upright, as the user sees the screen. Any angle, so that a level can be tried. */
  readonly held = signal(0);
  /** `display.rotation` in degrees. It follows `held` only where the window allows. */
  readonly displayRotation = signal<QuarterTurn>(0);
  readonly folded = signal(false);
  /** Ids of cameras that are unplugged. */
  readonly unplugged = signal<readonly string[]>([]);
  readonly cameraTakenByAnotherApp = signal(false);
  /** Where the faces are in the upright scene. */
  readonly faces = signal<readonly Box[]>([]);
  readonly freeBytes = signal(16 * 2 ** 30);
  readonly fix = signal<Fix | undefined>(undefined);
  readonly language = signal('en-US');
}
