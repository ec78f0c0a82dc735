import type { CommonAttributes } from '../attributes/common';
import { oneOf, options, type Read } from '../attributes/readers';
import { type Constraint, type Dimension, inBoth, type Rect, type Size } from '../layout/geometry';
import { flowOf, JUSTIFICATIONS, Line, type LineStyle } from '../layout/Line';
import { loosened, measure, outerSize } from '../layout/measure';
import { UiNode } from '../UiNode';

const OPTIONS = {
  direction: oneOf('Row', 'RowReverse', 'Column', 'ColumnReverse'),
  wrap: oneOf('NoWrap', 'Wrap'),
  justifyContent: oneOf(...JUSTIFICATIONS),
  alignItems: oneOf('Start', 'Center', 'End', 'Stretch'),
};

/** Unlike a Row or Column, it takes all the length on offer, and its children shrink to fit. */
export class Flex extends UiNode {
  private options: Read<typeof OPTIONS> = {};
  private lines: Line[] = [];

  override configure([raw]: unknown[]): CommonAttributes {
    this.options = options(OPTIONS)(raw, this.host);
    return {};
  }

  override measureContent(limits: Constraint): Size {
    const { style } = this;
    const flow = flowOf(this, limits);
    const wraps = this.options.wrap === 'Wrap';
    this.lines = (wraps ? wrapped(flow, limits, style.main) : [flow]).map((nodes) => new Line(nodes, style));
    this.lines.forEach((line) => line.measure(wraps ? loosened(limits) : limits));
    return inBoth((dimension) => {
      const sizes = this.lines.map((line) => line.size[dimension]);
      if (dimension !== style.main) {
        return sizes.reduce((total, size) => total + size, 0);
      }
      return Number.isFinite(limits[dimension].max) ? limits[dimension].max : Math.max(0, ...sizes);
    });
  }

  override placeChildren(content: Rect): void {
    const [cross, axis] = this.style.main === 'width' ? (['height', 'y'] as const) : (['width', 'x'] as const);
    let start = content[axis];
    for (const line of this.lines) {
      const breadth = this.options.wrap === 'Wrap' ? line.size[cross] : content[cross];
      line.place({ ...content, [axis]: start, [cross]: breadth });
      start += breadth;
    }
  }

  private get style(): LineStyle {
    const { direction = 'Row', justifyContent: justify = 'Start', alignItems: align = 'Start' } = this.options;
    const main = direction.startsWith('Row') ? 'width' : 'height';
    return { main, reversed: direction.endsWith('Reverse'), space: 0, justify, align, shrink: 1 };
  }
}

function wrapped(flow: UiNode[], limits: Constraint, main: Dimension): UiNode[][] {
  const lines: UiNode[][] = [];
  let left = 0;
  for (const node of flow) {
    measure(node, loosened(limits));
    if (lines.length === 0 || outerSize(node, main) > left) {
      lines.push([]);
      left = limits[main].max;
    }
    lines[lines.length - 1].push(node);
    left -= outerSize(node, main);
  }
  return lines;
}
