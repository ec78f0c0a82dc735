import type { CommonAttributes } from '../attributes/common';
import { oneOf, options, vp } from '../attributes/readers';
import type { Constraint, Rect, Size } from '../layout/geometry';
import { flowOf, JUSTIFICATIONS, Line } from '../layout/Line';
import { UiNode } from '../UiNode';

const ATTRIBUTES = {
  alignItems: oneOf('Start', 'Top', 'Center', 'End', 'Bottom'),
  justifyContent: oneOf(...JUSTIFICATIONS),
};

/** Row and Column. They are as long as their children, who overflow rather than shrink. */
export class Linear extends UiNode<typeof ATTRIBUTES> {
  override readonly ownAttributes = ATTRIBUTES;
  private space = 0;
  private line: Line | undefined;

  override configure([raw]: unknown[]): CommonAttributes {
    this.space = options({ space: vp })(raw, this.host).space ?? 0;
    return {};
  }

  override measureContent(limits: Constraint): Size {
    this.line = new Line(flowOf(this, limits), {
      main: this.type === 'Row' ? 'width' : 'height',
      reversed: false,
      space: this.space,
      justify: this.attributes.justifyContent ?? 'Start',
      align: this.attributes.alignItems ?? 'Center',
      shrink: 0,
    });
    this.line.measure(limits);
    return this.line.size;
  }

  override placeChildren(content: Rect): void {
    this.line?.place(content);
  }
}

/** Takes the room that is left in a line, unless a sibling has a `layoutWeight`. */
export class Blank extends UiNode {
  override configure([min = 0]: unknown[]): CommonAttributes {
    const least = vp(min, this.host);
    const constraintSize = this.parent?.type === 'Column' ? { minHeight: least } : { minWidth: least };
    return { flexGrow: 1, flexShrink: 1, alignSelf: 'Stretch', constraintSize };
  }
}
