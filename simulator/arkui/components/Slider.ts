import type { CommonAttributes } from '../attributes/common';
import { colour, flag, handler, number, oneOf, options, type Read, vp } from '../attributes/readers';
import { Drag } from '../input/Drag';
import type { Recogniser } from '../input/Recogniser';
import { clamp, type Constraint, type Point, type Size } from '../layout/geometry';
import { contentOf } from '../layout/measure';
import { UiNode } from '../UiNode';

type ChangeMode = 'Begin' | 'Moving' | 'End' | 'Click';

const OPTIONS = {
  value: number,
  min: number,
  max: number,
  step: number,
  style: oneOf('OutSet'),
  direction: oneOf('Horizontal', 'Vertical'),
  reverse: flag,
};

const ATTRIBUTES = {
  blockColor: colour,
  trackColor: colour,
  selectedColor: colour,
  trackThickness: vp,
  onChange: handler<[number, ChangeMode]>(),
};

const DEFAULTS = { min: 0, max: 100, step: 1, reverse: false };
const BREADTH = 40;
/** The room at each end of the track, which the knob needs. */
const TRACK_INSET = 14;

export class Slider extends UiNode<typeof ATTRIBUTES> {
  override readonly ownAttributes = ATTRIBUTES;
  value = 0;
  range: Read<typeof OPTIONS> & typeof DEFAULTS = DEFAULTS;

  override get isControl(): boolean {
    return true;
  }

  /** A vertical slider has its minimum at the top, unless it is reversed. */
  get vertical(): boolean {
    return this.range.direction === 'Vertical';
  }

  override configure([raw]: unknown[]): CommonAttributes {
    this.range = { ...DEFAULTS, ...options(OPTIONS)(raw, this.host) };
    this.value = clamp(this.range.value ?? this.range.min, this.range.min, this.range.max);
    return { focusable: true };
  }

  override measureContent({ width, height }: Constraint): Size {
    return this.vertical ? { width: BREADTH, height: height.percentOf } : { width: width.percentOf, height: BREADTH };
  }

  /** Where the knob is for `value`, in the slider's own coordinates. */
  pointOf(value: number): Point {
    const { min, max, reverse } = this.range;
    const { x, y, width, height } = contentOf(this);
    const share = (reverse ? max - value : value - min) / (max - min || 1);
    const along = TRACK_INSET + share * ((this.vertical ? height : width) - 2 * TRACK_INSET);
    return this.vertical ? { x: x + width / 2, y: y + along } : { x: x + along, y: y + height / 2 };
  }

  override clicked(at: Point): void {
    this.report('Begin');
    this.moveTo(at, 'Click');
    this.report('End');
  }

  override builtInRecognisers(): Recogniser[] {
    return [
      new Drag(this, this.vertical ? 'y' : 'x', {
        start: () => this.report('Begin'),
        move: (to) => this.moveTo(to, 'Moving'),
        end: () => this.report('End'),
      }),
    ];
  }

  private moveTo(point: Point, mode: ChangeMode): void {
    const { min, max, step } = this.range;
    const axis = this.vertical ? 'y' : 'x';
    const [start, end] = [this.pointOf(min)[axis], this.pointOf(max)[axis]];
    const steps = Math.round((((point[axis] - start) / (end - start)) * (max - min)) / step);
    // The platform keeps the value as a 32-bit float, so a step of 0.1 gives 0.10000000149.
    const value = Math.fround(clamp(min + steps * step, min, max));
    if (value !== this.value || mode === 'Click') {
      this.value = value;
      this.host.requestFrame();
      this.report(mode);
    }
  }

  private report(mode: ChangeMode): void {
    this.attributes.onChange?.(this.value, mode);
  }
}
