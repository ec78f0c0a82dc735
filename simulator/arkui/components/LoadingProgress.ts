import { colour } from '../attributes/readers';
import type { Constraint, Size } from '../layout/geometry';
import { UiNode } from '../UiNode';

const ATTRIBUTES = { color: colour };

export class LoadingProgress extends UiNode<typeof ATTRIBUTES> {
  override readonly ownAttributes = ATTRIBUTES;

  override measureContent({ width, height }: Constraint): Size {
    const diameter = Math.min(width.percentOf, height.percentOf);
    return { width: diameter, height: diameter };
  }
}
