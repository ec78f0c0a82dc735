import { alignment, type CommonAttributes } from '../attributes/common';
import { options } from '../attributes/readers';
import type { Rect } from '../layout/geometry';
import { UiNode } from '../UiNode';

const ATTRIBUTES = { alignContent: alignment };

export class Stack extends UiNode<typeof ATTRIBUTES> {
  override readonly ownAttributes = ATTRIBUTES;

  override configure([raw]: unknown[]): CommonAttributes {
    return { align: options(ATTRIBUTES)(raw, this.host).alignContent };
  }

  override placeChildren(content: Rect): void {
    this.attributes.align = this.attributes.alignContent ?? this.attributes.align;
    super.placeChildren(content);
  }
}
