import { isDeepStrictEqual } from 'node:util';
import type { Machine } from '../core/Machine';
import type { Declared } from './attributes/readAttributes';
import type { Motion } from './Motion';
import type { UiNode } from './UiNode';

/** One attribute of one node that was animated. */
export interface PlayedAnimation {
  id: string | undefined;
  attribute: string;
  from: unknown;
  to: unknown;
  durationMs: number;
  delayMs: number;
  curve: string;
  /** The clock's uptime at its start. */
  at: number;
}

const MOVES_THE_FRAME = ['width', 'height', 'position', 'offset', 'margin', 'padding'];
const ANIMATABLE = [
  ...MOVES_THE_FRAME,
  ...['opacity', 'rotate', 'scale', 'translate', 'blur', 'backgroundColor', 'borderRadius', 'borderColor', 'fontColor'],
];
const HISTORY = 1000;

/** As on the platform, the tree takes its final values at once. Only the screen shows the way there. */
export class Animator {
  readonly played: PlayedAnimation[] = [];
  /** The motion of the `animateTo` whose changes are being applied. */
  current: Motion | undefined;
  private readonly started = new WeakSet<Motion>();

  constructor(private readonly machine: Machine) {}

  animate(motion: Motion, applyChanges: () => void): void {
    const outer = this.current;
    this.current = motion;
    try {
      applyChanges();
    } finally {
      this.current = outer;
    }
    // With nothing to animate, the finish comes at once.
    this.start(motion, 0);
  }

  /** Call before `node` takes the values in `next`. */
  noteChanges(node: UiNode, next: Declared): void {
    const before: Record<string, unknown> = node.attributes;
    for (const attribute of ANIMATABLE) {
      const [from, to] = [before[attribute], next.values[attribute]];
      if (!(attribute in next.values) || isDeepStrictEqual(from, to)) {
        continue;
      }
      const motion = next.motions.get(attribute) ?? this.current;
      node.motions.set(MOVES_THE_FRAME.includes(attribute) ? 'frame' : attribute, motion);
      if (motion) {
        const { durationMs, delayMs, curve } = motion;
        const at = this.machine.clock.uptime();
        this.played.push({ id: node.id, attribute, from, to, durationMs, delayMs, curve, at });
        this.played.splice(0, this.played.length - HISTORY);
        this.start(motion, delayMs + durationMs);
      }
    }
  }

  private start(motion: Motion, finishInMs: number): void {
    if (motion.onFinish && !this.started.has(motion)) {
      this.started.add(motion);
      this.machine.clock.after(finishInMs, motion.onFinish);
    }
  }
}
