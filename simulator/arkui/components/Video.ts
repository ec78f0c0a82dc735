import { probeVideo } from '../../scenes/probeVideo';
import type { CommonAttributes } from '../attributes/common';
import { flag, handler, options, text } from '../attributes/readers';
import { fillParent } from '../layout/box';
import type { Constraint, Size } from '../layout/geometry';
import { UiNode } from '../UiNode';
import { fileBehind } from './fileBehind';
import { objectFit } from './Image';

const ATTRIBUTES = { autoPlay: flag, controls: flag, loop: flag, muted: flag, objectFit, onError: handler() };

/** The browser plays it. Node finds out only whether it can be played. */
export class Video extends UiNode<typeof ATTRIBUTES> {
  override readonly ownAttributes = ATTRIBUTES;
  file: string | undefined;
  private probed: string | undefined;

  override configure([raw]: unknown[]): CommonAttributes {
    const { src } = options({ src: text })(raw, this.host);
    this.file = src ? fileBehind(this.host.machine, src) : undefined;
    return { backgroundColor: '#000000ff' };
  }

  override measureContent(limits: Constraint): Size {
    return fillParent(limits);
  }

  override drawn(): void {
    const { file } = this;
    if (file !== undefined && file !== this.probed) {
      this.probed = file;
      void probeVideo(file).then((video) => {
        if (!video && this.file === file) {
          this.host.machine.clock.after(0, () => this.attributes.onError?.());
        }
      });
    }
  }

  override dispose(): void {
    this.file = undefined;
    super.dispose();
  }
}
