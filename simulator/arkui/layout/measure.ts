import type { UiNode } from '../UiNode';
import {
  across,
  clamp,
  type Constraint,
  type Dimension,
  type Edges,
  inBoth,
  type Length,
  type Limit,
  type Point,
  type Rect,
  toVp,
} from './geometry';

interface OwnLimit extends Limit {
  min: number;
}

/** Sizes `node` within what its parent allows, and places everything inside it. */
export function measure(node: UiNode, allowed: Constraint): void {
  const { margin, padding, borderWidth, aspectRatio } = node.attributes;
  // Percentages of margin and padding refer to the width, on all four sides.
  node.margin = sumOf([margin], allowed.width.percentOf);
  node.inset = sumOf([padding, borderWidth], allowed.width.percentOf);

  const own = inBoth((dimension) => ownLimit(node, dimension, allowed[dimension]));
  if (aspectRatio) {
    const { width, height } = own;
    width.exact ??=
      height.exact === undefined ? Math.min(width.max, height.max * aspectRatio) : height.exact * aspectRatio;
    height.exact = width.exact / aspectRatio;
  }
  const inner = inBoth((dimension) => within(own[dimension], across(node.inset, dimension)));
  const wanted = node.measureContent(inner);
  const size = inBoth((dimension) => {
    const { exact, min, max } = own[dimension];
    return exact ?? clamp(wanted[dimension] + across(node.inset, dimension), min, max);
  });
  node.frame = { x: 0, y: 0, ...size };

  const content = contentOf(node);
  node.placeChildren(content);
  node.laidOutChildren.forEach((child) => displace(child, content, inner));
}

/** The part of a node inside its padding, from its own corner. */
export function contentOf({ frame, inset }: UiNode): Rect {
  return { x: inset.left, y: inset.top, ...inBoth((side) => Math.max(0, frame[side] - across(inset, side))) };
}

/** A size with its margins. */
export function outerSize(node: UiNode, dimension: Dimension): number {
  return node.frame[dimension] + across(node.margin, dimension);
}

/** Puts the corner of a node's margin at `corner`. */
export function placeAt(node: UiNode, corner: Point): void {
  node.frame.x = corner.x + node.margin.left;
  node.frame.y = corner.y + node.margin.top;
}

/** What a container passes on: its room, but not its own decided size. */
export function loosened(limits: Constraint): Constraint {
  return inBoth((dimension) => ({ max: limits[dimension].max, percentOf: limits[dimension].percentOf }));
}

function sumOf(layers: (Partial<Edges<Length>> | undefined)[], percentOf: number): Edges {
  const sum = (side: keyof Edges): number =>
    layers.reduce((total, layer) => total + toVp(layer?.[side] ?? 0, percentOf), 0);
  return { top: sum('top'), right: sum('right'), bottom: sum('bottom'), left: sum('left') };
}

function ownLimit(node: UiNode, dimension: Dimension, allowed: Limit): OwnLimit {
  const { constraintSize = {}, [dimension]: declared } = node.attributes;
  const suffix = dimension === 'width' ? 'Width' : 'Height';
  const min = toVp(constraintSize[`min${suffix}`] ?? 0, allowed.percentOf);
  const max = toVp(constraintSize[`max${suffix}`] ?? Infinity, allowed.percentOf);
  const room = within(allowed, across(node.margin, dimension));
  // A declared size may overflow the parent, and 100% takes no account of the node's own margin.
  const exact = room.exact ?? (declared === undefined ? undefined : toVp(declared, allowed.percentOf));
  return {
    min,
    max: clamp(room.max, min, max),
    percentOf: room.percentOf,
    exact: exact === undefined ? undefined : clamp(exact, min, max),
  };
}

function within({ exact, max, percentOf }: Limit, taken: number): Limit {
  const less = (amount: number): number => Math.max(0, amount - taken);
  return exact === undefined
    ? { max: less(max), percentOf: less(percentOf) }
    : { exact: less(exact), max: less(exact), percentOf: less(exact) };
}

/** Applies `position`, `markAnchor` and `offset`, none of which moves a sibling. */
function displace(node: UiNode, content: Rect, limits: Constraint): void {
  const { position, offset, markAnchor } = node.attributes;
  const along = (dimension: Dimension, start?: Length, end?: Length): number => {
    const { percentOf } = limits[dimension];
    return start === undefined && end !== undefined
      ? content[dimension] - outerSize(node, dimension) - toVp(end, percentOf)
      : toVp(start ?? 0, percentOf);
  };
  if (position) {
    placeAt(node, {
      x: content.x + along('width', position.x ?? position.left, position.right),
      y: content.y + along('height', position.y ?? position.top, position.bottom),
    });
  }
  node.frame.x += (position ? 0 : along('width', offset?.x)) - toVp(markAnchor?.x ?? 0, node.frame.width);
  node.frame.y += (position ? 0 : along('height', offset?.y)) - toVp(markAnchor?.y ?? 0, node.frame.height);
}
