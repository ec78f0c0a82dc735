import { Scroll } from './components/Scroll';
import { Text } from './components/Text';
import { intersection, type Rect } from './layout/geometry';
import type { UiNode } from './UiNode';

// Less than this, in vp, is rounding.
const TOLERANCE = 0.5;

/** One line for each text that is cut short, and each text or control that is cut off or overlaps another. */
export function layoutProblems(root: UiNode, screen: Rect): string[] {
  const visible = root.drawnNodes.filter((node) => node.lineage.every((each) => each.attributes.opacity !== 0));
  const important = visible.filter((node) => node.isControl || node.text);
  const problems = important.flatMap((node) => [
    ...(node instanceof Text && node.clipped ? [`${nameOf(node)} is clipped`] : []),
    ...cutOff(node, screen),
  ]);
  important.forEach((node, index) => {
    const overlapping = important.slice(index + 1).filter((above) => overlap(node, above));
    problems.push(...overlapping.map((above) => `${nameOf(node)} overlaps ${nameOf(above)}`));
  });
  return problems;
}

/** The part of a node that no ancestor clips away. */
export function visiblePart(node: UiNode): Rect {
  const clips = node.lineage.filter((each) => each.attributes.clip);
  return clips.reduce((part, each) => intersection(part, each.bounds), node.bounds);
}

function nameOf(node: UiNode): string {
  return `${node.type} ${node.id ? `#${node.id}` : JSON.stringify(node.label)}`;
}

function cutOff(node: UiNode, screen: Rect): string[] {
  const { bounds } = node;
  const scrolled = node.lineage.flatMap((each) => (each instanceof Scroll ? [each.main] : []));
  const dimensions = (['width', 'height'] as const).filter((dimension) => !scrolled.includes(dimension));
  const loses = (part: Rect): boolean => dimensions.some((side) => part[side] < bounds[side] - TOLERANCE);
  if (loses(intersection(bounds, screen))) {
    return [`${nameOf(node)} is off screen`];
  }
  return loses(visiblePart(node)) ? [`${nameOf(node)} is cut off by its container`] : [];
}

function overlap(below: UiNode, above: UiNode): boolean {
  const shared = intersection(visiblePart(below), visiblePart(above));
  if (above.lineage.includes(below) || shared.width < TOLERANCE || shared.height < TOLERANCE) {
    return false;
  }
  // A panel with a background of its own is meant to hide what lies under it.
  const covers = (panel: UiNode): boolean => {
    const { backgroundColor = '#00000000' } = panel.attributes;
    return (
      !below.lineage.includes(panel) && !backgroundColor.endsWith('00') && encloses(panel.bounds, visiblePart(below))
    );
  };
  // And a wide surface that takes taps, such as a viewfinder or a scrim, is meant to have things on it.
  const isBackdrop = below.text === undefined && below.type !== 'Button' && encloses(below.bounds, above.bounds);
  return !isBackdrop && !above.lineage.some((panel) => (panel !== above || panel.type !== 'Button') && covers(panel));
}

function encloses(outer: Rect, inner: Rect): boolean {
  const shared = intersection(outer, inner);
  return shared.width > inner.width - TOLERANCE && shared.height > inner.height - TOLERANCE;
}
