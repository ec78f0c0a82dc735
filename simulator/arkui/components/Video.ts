import type { CommonAttributes } from '../attributes/common';
import { flag, options, text } from '../attributes/readers';
import { fillParent } from '../layout/box';
import type { Constraint, Size } from '../layout/geometry';
import { UiNode } from '../UiNode';
import { fileBehind } from './fileBehind';
import { objectFit } from './Image';

const ATTRIBUTES = { autoPlay: flag, controls: flag, loop: flag, muted: flag, objectFit };

/** The browser plays it. Node knows only which file it is. */
export class Video extends UiNode<typeof ATTRIBUTES> {
  override readonly ownAttributes = ATTRIBUTES;
  file: string | undefined;

  override configure([raw]: unknown[]): CommonAttributes {
    const { src } = options({ src: text })(raw, this.host);
    this.file = src ? fileBehind(this.host.machine, src) : undefined;
    return { backgroundColor: '#000000ff' };
  }

  override measureContent(limits: Constraint): Size {
    return fillParent(limits);
  }
}
