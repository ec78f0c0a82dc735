import type { UiNode } from '../UiNode';
import { type Constraint, inBoth, type Rect, sharesOf, type Size } from './geometry';
import { loosened, measure, outerSize, placeAt } from './measure';

/** Children lie on top of each other. The largest sets the size, even if it has a `position`. */
export function measureStacked(node: UiNode, limits: Constraint): Size {
  const children = node.laidOutChildren;
  children.forEach((child) => measure(child, loosened(limits)));
  return inBoth((dimension) => Math.max(0, ...children.map((child) => outerSize(child, dimension))));
}

export function placeStacked(node: UiNode, content: Rect): void {
  const share = sharesOf(node.attributes.align ?? 'Center');
  for (const child of node.laidOutChildren) {
    placeAt(child, {
      x: content.x + share.x * (content.width - outerSize(child, 'width')),
      y: content.y + share.y * (content.height - outerSize(child, 'height')),
    });
  }
}

/** For a leaf that takes all the room that it is offered. */
export function fillParent(limits: Constraint): Size {
  return inBoth((dimension) => limits[dimension].percentOf);
}
