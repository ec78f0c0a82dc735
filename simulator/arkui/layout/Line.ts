import type { UiNode } from '../UiNode';
import type { Constraint, Dimension, Rect, Size } from './geometry';
import { loosened, measure, outerSize, placeAt } from './measure';

export const JUSTIFICATIONS = ['Start', 'Center', 'End', 'SpaceBetween', 'SpaceAround', 'SpaceEvenly'] as const;

const CROSS_SHARE = { Start: 0, Top: 0, Stretch: 0, Center: 0.5, End: 1, Bottom: 1 };

export interface LineStyle {
  main: Dimension;
  reversed: boolean;
  space: number;
  justify: (typeof JUSTIFICATIONS)[number];
  align: keyof typeof CROSS_SHARE;
  /** The `flexShrink` of a child that sets none. */
  shrink: number;
}

/** Nodes side by side: a Row, a Column, or one line of a Flex. */
export class Line {
  private readonly cross: Dimension;
  private readonly space: number;

  constructor(
    readonly nodes: UiNode[],
    private readonly style: LineStyle,
  ) {
    this.cross = style.main === 'width' ? 'height' : 'width';
    // `space` has no effect where `justify` shares out the room.
    this.space = style.justify.startsWith('Space') ? 0 : style.space;
  }

  get size(): Size {
    const length = this.lengthOf(this.nodes);
    const breadth = Math.max(0, ...this.nodes.map((node) => outerSize(node, this.cross)));
    return this.style.main === 'width' ? { width: length, height: breadth } : { width: breadth, height: length };
  }

  measure(limits: Constraint): void {
    const { nodes, cross } = this;
    const { main, align, shrink } = this.style;
    const offered = loosened(limits);
    const room = limits[main].max;
    const given = new Map<UiNode, Constraint>();
    const fix = (node: UiNode, dimension: Dimension, exact: number): void => {
      const constraint = { ...(given.get(node) ?? offered), [dimension]: { ...offered[dimension], exact } };
      given.set(node, constraint);
      measure(node, constraint);
    };

    const weightOf = (node: UiNode): number => (Number.isFinite(room) ? (node.attributes.layoutWeight ?? 0) : 0);
    const weighted = nodes.filter((node) => weightOf(node) > 0);
    const unweighted = nodes.filter((node) => !weighted.includes(node));
    // Each node is offered the whole length, not what its siblings have left of it.
    unweighted.forEach((node) => measure(node, offered));
    const spare = room - this.lengthOf(unweighted);
    if (weighted.length > 0) {
      weighted.forEach((node) => fix(node, main, (Math.max(0, spare) * weightOf(node)) / sum(weighted, weightOf)));
    } else if (Number.isFinite(room) && spare !== 0) {
      const flexOf = (node: UiNode): number =>
        spare > 0 ? (node.attributes.flexGrow ?? 0) : (node.attributes.flexShrink ?? shrink) * outerSize(node, main);
      const total = sum(nodes, flexOf);
      for (const node of nodes.filter((each) => flexOf(each) > 0)) {
        fix(node, main, Math.max(0, outerSize(node, main) + (spare * flexOf(node)) / total));
      }
    }

    const breadth = limits[cross].exact ?? this.size[cross];
    const stretched = nodes.filter((node) => (node.attributes.alignSelf ?? align) === 'Stretch');
    stretched.forEach((node) => fix(node, cross, breadth));
  }

  place(area: Rect): void {
    const { nodes, cross, space } = this;
    const { main, justify, align, reversed } = this.style;
    const spare = Math.max(0, area[main] - this.lengthOf(nodes));
    const [lead, gap] = {
      Start: [0, space],
      Center: [spare / 2, space],
      End: [spare, space],
      SpaceBetween: [0, spare / Math.max(1, nodes.length - 1)],
      SpaceAround: [spare / nodes.length / 2, spare / nodes.length],
      SpaceEvenly: [spare / (nodes.length + 1), spare / (nodes.length + 1)],
    }[justify];
    let passed = lead;
    for (const node of nodes) {
      const along = reversed ? area[main] - passed - outerSize(node, main) : passed;
      const aside = CROSS_SHARE[node.attributes.alignSelf ?? align] * (area[cross] - outerSize(node, cross));
      const [x, y] = main === 'width' ? [along, aside] : [aside, along];
      placeAt(node, { x: area.x + x, y: area.y + y });
      passed += outerSize(node, main) + gap;
    }
  }

  /** The length of `some`, with the spaces between all. */
  private lengthOf(some: UiNode[]): number {
    return sum(some, (node) => outerSize(node, this.style.main)) + this.space * Math.max(0, this.nodes.length - 1);
  }
}

/** Measures the children that have a `position`, which take no place in a line, and gives the others. */
export function flowOf(parent: UiNode, limits: Constraint): UiNode[] {
  const children = parent.laidOutChildren;
  children.filter((child) => child.attributes.position).forEach((child) => measure(child, loosened(limits)));
  return children.filter((child) => !child.attributes.position);
}

function sum(nodes: UiNode[], amountOf: (node: UiNode) => number): number {
  return nodes.reduce((total, node) => total + amountOf(node), 0);
}
