import type { CommonAttributes } from '../attributes/common';
import { colour, flag, length, number, oneOf, options, text, Unsupported, vp } from '../attributes/readers';
import type { Constraint, Size } from '../layout/geometry';
import { UiNode } from '../UiNode';

const ATTRIBUTES = {
  /** In pixels, unlike every other length. */
  commands: text,
  fill: colour,
  fillOpacity: number,
  stroke: colour,
  strokeOpacity: number,
  strokeWidth: vp,
  strokeLineCap: oneOf('Butt', 'Round', 'Square'),
  strokeLineJoin: oneOf('Bevel', 'Miter', 'Round'),
  antiAlias: flag,
};

export class Path extends UiNode<typeof ATTRIBUTES> {
  override readonly ownAttributes = ATTRIBUTES;

  override configure([raw]: unknown[]): CommonAttributes {
    return options({ width: length, height: length, commands: text })(raw, this.host);
  }

  override measureContent({ width, height }: Constraint): Size {
    if (width.exact === undefined || height.exact === undefined) {
      throw new Unsupported('a Path that takes its size from its commands');
    }
    return { width: width.exact, height: height.exact };
  }
}
