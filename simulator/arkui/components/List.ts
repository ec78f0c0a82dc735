import { signal } from '@preact/signals-core';
import type { CommonAttributes } from '../attributes/common';
import { number, oneOf, options, Unsupported, vp } from '../attributes/readers';
import { fillParent } from '../layout/box';
import { clamp, type Constraint, type Rect, type Size } from '../layout/geometry';
import { measure, placeAt } from '../layout/measure';
import { Scroll } from './Scroll';

const ATTRIBUTES = { scrollBar: oneOf('Off', 'Auto'), lanes: number, cachedCount: number };

/** An upright list of items of one height, from one LazyForEach. Only those in and near its window are built. */
export class List extends Scroll {
  override readonly ownAttributes = ATTRIBUTES;
  /** The indices that should be built. The first item is built alone, to learn the height of all. */
  readonly window = signal({ first: 0, end: 1 });
  /** What the LazyForEach has built, and out of how many. */
  built: { first: number; total: number } | undefined;
  private space = 0;
  private rowPitch = 0;

  override configure([raw]: unknown[]): CommonAttributes {
    this.space = options({ space: vp })(raw, this.host).space ?? 0;
    return { clip: true };
  }

  override measureContent(limits: Constraint): Size {
    return fillParent(limits);
  }

  override placeChildren(content: Rect): void {
    const { lanes = 1, cachedCount = 1 } = this.attributes as { lanes?: number; cachedCount?: number };
    const [items, built] = [this.laidOutChildren, this.built];
    if (!built || items.some((item) => item.type !== 'ListItem')) {
      throw new Unsupported('a List of anything but the ListItems of one LazyForEach');
    }
    const width = content.width / lanes;
    const limits = { width: { max: width, percentOf: width }, height: { max: Infinity, percentOf: content.height } };
    items.forEach((item) => measure(item, limits));
    if (items.some((item) => item.frame.height !== items[0].frame.height)) {
      throw new Unsupported('a List whose items differ in height');
    }
    this.rowPitch = items.length > 0 ? items[0].frame.height + this.space : this.rowPitch;
    this.range = Math.max(0, Math.ceil(built.total / lanes) * this.rowPitch - this.space - content.height);
    this.scrolled = clamp(this.scrolled, 0, this.range);
    items.forEach((item, nth) => {
      const index = built.first + nth;
      const y = content.y + Math.floor(index / lanes) * this.rowPitch - this.scrolled;
      placeAt(item, { x: content.x + (index % lanes) * width, y });
    });
    if (this.rowPitch > 0) {
      const first = Math.max(0, Math.floor(this.scrolled / this.rowPitch) - cachedCount) * lanes;
      const end = (Math.ceil((this.scrolled + content.height) / this.rowPitch) + cachedCount) * lanes;
      if (first !== this.window.peek().first || end !== this.window.peek().end) {
        this.window.value = { first, end };
      }
    }
  }
}
