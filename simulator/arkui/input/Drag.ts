import type { Point } from '../layout/geometry';
import { pointInNode } from '../layout/transform';
import type { UiNode } from '../UiNode';
import type { Arena, Finger, Recogniser } from './Recogniser';

interface DragListener {
  start?(): void;
  /** In the node's own coordinates. */
  move(to: Point, from: Point): void;
  end?(): void;
}

const SLOP = 5;

/** One finger moving along one axis of a node. */
export class Drag implements Recogniser {
  private finger: Finger | undefined;
  private last: Point | undefined;

  constructor(
    readonly node: UiNode,
    private readonly axis: 'x' | 'y',
    private readonly listener: DragListener,
  ) {}

  down(finger: Finger): void {
    this.finger ??= finger;
  }

  move(finger: Finger, arena: Arena): void {
    if (finger !== this.finger) {
      return;
    }
    const to = pointInNode(this.node, finger.at);
    if (!this.last) {
      const start = pointInNode(this.node, finger.start);
      const along = Math.abs(to[this.axis] - start[this.axis]);
      const aside = this.axis === 'x' ? Math.abs(to.y - start.y) : Math.abs(to.x - start.x);
      if (along < SLOP || along < aside || !arena.claim(this)) {
        return;
      }
      this.last = start;
      this.listener.start?.();
    }
    this.listener.move(to, this.last);
    this.last = to;
  }

  finish(): void {
    if (this.last) {
      this.listener.end?.();
    }
  }
}
