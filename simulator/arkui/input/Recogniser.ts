import type { Clock } from '../../core/Clock';
import type { Point } from '../layout/geometry';
import type { UiNode } from '../UiNode';

/** A finger on the screen, in vp from the screen's corner. */
export interface Finger {
  id: number;
  start: Point;
  at: Point;
}

/** The contest between the recognisers under the fingers. */
export interface Arena {
  readonly clock: Clock;
  /** True if the gesture is now this recogniser's. The first to ask wins, and the innermost is asked first. */
  claim(recogniser: Recogniser): boolean;
}

/** Watches one touch, from its first finger down to its last finger up. */
export interface Recogniser {
  readonly node: UiNode;
  down?(finger: Finger, arena: Arena): void;
  move?(finger: Finger, arena: Arena): void;
  up?(finger: Finger, arena: Arena): void;
  /** The touch is over, or the system took it. */
  finish?(): void;
}
