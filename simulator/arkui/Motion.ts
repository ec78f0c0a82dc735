import { handler, number, oneOf, options, type Reader } from './attributes/readers';

/** How a change is played out. */
export interface Motion {
  durationMs: number;
  delayMs: number;
  /** As the app named it: `EaseIn`, or `interpolatingSpring(1, 1, 410, 38)`. */
  curve: string;
  /** The same curve as a CSS easing function. */
  easing: string;
  onFinish?: () => unknown;
}

const BEZIERS = {
  Linear: [0, 0, 1, 1],
  Ease: [0.25, 0.1, 0.25, 1],
  EaseIn: [0.42, 0, 1, 1],
  EaseOut: [0, 0, 0.58, 1],
  EaseInOut: [0.42, 0, 0.58, 1],
  FastOutSlowIn: [0.4, 0, 0.2, 1],
  LinearOutSlowIn: [0, 0, 0.2, 1],
  FastOutLinearIn: [0.4, 0, 1, 1],
  ExtremeDeceleration: [0, 0, 0, 1],
  Sharp: [0.33, 0, 0.67, 1],
  Rhythm: [0.7, 0, 0.2, 1],
  Smooth: [0.4, 0, 0.4, 1],
  Friction: [0.2, 0, 0.2, 1],
};

const SAMPLE_MS = 10;
const LONGEST_SPRING_MS = 10_000;
const AT_REST = 0.001;

/** A spring from 0 to 1. It takes as long as it needs: the app's `duration` has no effect on it. */
export class Spring {
  readonly name: string;
  readonly samples = [0];

  constructor(velocity: number, mass: number, stiffness: number, damping: number) {
    this.name = `interpolatingSpring(${velocity}, ${mass}, ${stiffness}, ${damping})`;
    let position = 0;
    let speed = velocity;
    for (let ms = 1; ms <= LONGEST_SPRING_MS; ms++) {
      speed += (stiffness * (1 - position) - damping * speed) / mass / 1000;
      position += speed / 1000;
      if (ms % SAMPLE_MS === 0) {
        this.samples.push(position);
      }
      if (Math.abs(1 - position) < AT_REST && Math.abs(speed) < AT_REST * 100) {
        break;
      }
    }
    this.samples.push(1);
  }
}

const namedCurve = oneOf(...(Object.keys(BEZIERS) as (keyof typeof BEZIERS)[]));

const animateParam = options({
  duration: number,
  delay: number,
  curve: (raw, units) => (raw instanceof Spring ? raw : namedCurve(raw, units)),
  onFinish: handler(),
});

export const readMotion: Reader<Motion> = (raw, units) => {
  const { duration = 1000, delay: delayMs = 0, curve = 'EaseInOut', onFinish } = animateParam(raw, units);
  if (curve instanceof Spring) {
    const easing = `linear(${curve.samples.map((sample) => sample.toFixed(3)).join(',')})`;
    return { durationMs: (curve.samples.length - 1) * SAMPLE_MS, delayMs, curve: curve.name, easing, onFinish };
  }
  return { durationMs: duration, delayMs, curve, easing: `cubic-bezier(${BEZIERS[curve].join(',')})`, onFinish };
};
