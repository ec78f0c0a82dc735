import type { CommonAttributes } from '../attributes/common';
import { oneOf } from '../attributes/readers';
import { Drag } from '../input/Drag';
import type { Recogniser } from '../input/Recogniser';
import { clamp, type Constraint, type Dimension, type Rect, type Size } from '../layout/geometry';
import { outerSize } from '../layout/measure';
import { UiNode } from '../UiNode';

const ATTRIBUTES = {
  scrollable: oneOf('Vertical', 'Horizontal'),
  scrollBar: oneOf('Off', 'Auto'),
};

/** It follows the finger and stops with it: there is no fling. */
export class Scroll extends UiNode<typeof ATTRIBUTES> {
  override readonly ownAttributes: UiNode['ownAttributes'] = ATTRIBUTES;
  protected scrolled = 0;
  protected range = 0;

  get main(): Dimension {
    return this.attributes.scrollable === 'Horizontal' ? 'width' : 'height';
  }

  get offset(): number {
    return this.scrolled;
  }

  get axis(): 'x' | 'y' {
    return this.main === 'width' ? 'x' : 'y';
  }

  override configure(args: unknown[]): CommonAttributes {
    return { ...super.configure(args), clip: true };
  }

  override measureContent(limits: Constraint): Size {
    return super.measureContent({ ...limits, [this.main]: { ...limits[this.main], max: Infinity } });
  }

  /** Content that is shorter than the Scroll is centred in it, unless `align` says otherwise. */
  override placeChildren(content: Rect): void {
    super.placeChildren(content);
    const child = this.laidOutChildren.at(0);
    this.range = child ? Math.max(0, outerSize(child, this.main) - content[this.main]) : 0;
    this.scrolled = clamp(this.scrolled, 0, this.range);
    if (child && this.range > 0) {
      child.frame[this.axis] = content[this.axis] + child.margin[this.axis === 'x' ? 'left' : 'top'] - this.scrolled;
    }
  }

  scrollBy(distance: number): void {
    this.scrolled = clamp(this.scrolled + distance, 0, this.range);
    this.host.requestFrame();
  }

  override builtInRecognisers(): Recogniser[] {
    const { axis } = this;
    return this.range > 0 ? [new Drag(this, axis, { move: (to, from) => this.scrollBy(from[axis] - to[axis]) })] : [];
  }
}
