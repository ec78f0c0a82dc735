import { type HoldsPixels, PIXELS, type Pixels } from '../../core/Pixels';
import { isResource } from '../../runtime/Resources';
import type { CommonAttributes } from '../attributes/common';
import { colour, flag, oneOf, text, Unsupported } from '../attributes/readers';
import type { Constraint, Size } from '../layout/geometry';
import { UiNode } from '../UiNode';
import { fileBehind } from './fileBehind';

export const objectFit = oneOf('Contain', 'Cover', 'Fill');

const ATTRIBUTES = {
  objectFit,
  fillColor: colour,
  draggable: flag,
  interpolation: oneOf('Low', 'Medium', 'High'),
};

export class Image extends UiNode<typeof ATTRIBUTES> {
  override readonly ownAttributes = ATTRIBUTES;
  /** The host's path of the resource or file that is shown. */
  file: string | undefined;
  /** The contents of the PixelMap that is shown. */
  pixels: Pixels | undefined;
  private source: unknown;
  private pixelMap: HoldsPixels | undefined;
  private faultReported = false;

  override configure([source]: unknown[]): CommonAttributes {
    this.faultReported &&= source === this.source;
    this.source = source;
    this.pixelMap = typeof source === 'object' && source && PIXELS in source ? (source as HoldsPixels) : undefined;
    // Reading the pixels here also asks for a frame when they are released.
    this.pixels = this.pixelMap?.[PIXELS];
    if (this.pixelMap || !source) {
      this.file = undefined;
    } else {
      const name = text(source, this.host);
      this.file = isResource(source) ? name : fileBehind(this.host.machine, name);
    }
    return {};
  }

  override measureContent({ width, height }: Constraint): Size {
    if (width.exact === undefined || height.exact === undefined) {
      throw new Unsupported('an Image that takes its size from its picture');
    }
    return { width: width.exact, height: height.exact };
  }

  override drawn(): void {
    if (!this.faultReported && this.pixelMap && !this.pixelMap[PIXELS]) {
      this.faultReported = true;
      this.host.machine.ledger.violation(`A PixelMap was released while on screen, in Image ${this.id ?? ''}`.trim());
    }
  }
}
