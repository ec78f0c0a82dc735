import { ScreenSurface } from '../../core/Surfaces';
import type { CommonAttributes } from '../attributes/common';
import { handler, instanceOf, oneOf, options, text } from '../attributes/readers';
import { fillParent } from '../layout/box';
import { type Constraint, inBoth, type Size } from '../layout/geometry';
import { UiNode } from '../UiNode';

interface SurfaceRect {
  offsetX: number;
  offsetY: number;
  surfaceWidth: number;
  surfaceHeight: number;
}

const surfaceIds = new WeakMap<XComponentController, string>();

export class XComponentController {
  onSurfaceCreated?(surfaceId: string): void;
  onSurfaceChanged?(surfaceId: string, rect: SurfaceRect): void;
  onSurfaceDestroyed?(surfaceId: string): void;

  getXComponentSurfaceId(): string {
    return surfaceIds.get(this) ?? '';
  }
}

const OPTIONS = { id: text, type: oneOf('SURFACE', 'TEXTURE'), controller: instanceOf(XComponentController) };
const ATTRIBUTES = { onLoad: handler(), onDestroy: handler() };

/** Its surface appears once it has a size. A test can delay that by holding `arkui.surfaceCreated`. */
export class XComponent extends UiNode<typeof ATTRIBUTES> {
  override readonly ownAttributes = ATTRIBUTES;
  /** Whatever its shape, a frame is stretched over the whole component. */
  readonly surface = new ScreenSurface();
  /** A texture is drawn with the rest of the UI, so what lies behind it shows through. */
  isBlended = false;
  private controller: XComponentController | undefined;
  private state: 'unsized' | 'creating' | 'gone' | { surfaceId: string } = 'unsized';
  private reportedSize: Size | undefined;

  override configure([raw]: unknown[]): CommonAttributes {
    const { controller, type } = options(OPTIONS)(raw, this.host);
    this.controller ??= controller;
    this.isBlended = type === 'TEXTURE';
    return this.isBlended ? {} : { backgroundColor: '#000000ff' };
  }

  override measureContent(limits: Constraint): Size {
    return fillParent(limits);
  }

  override drawn(): void {
    const { machine, density } = this.host;
    const size = inBoth((dimension) => Math.round(this.frame[dimension] * density));
    if (this.state === 'unsized' && size.width > 0 && size.height > 0) {
      this.state = 'creating';
      machine.calls
        .enterAsync('arkui.surfaceCreated', (code) => code)
        .then(
          () => machine.callApp(() => this.createSurface()),
          () => (this.state = 'gone'),
        );
    }
    const resized = size.width !== this.reportedSize?.width || size.height !== this.reportedSize.height;
    if (typeof this.state === 'object' && resized) {
      this.reportedSize = size;
      const rect = { offsetX: 0, offsetY: 0, surfaceWidth: size.width, surfaceHeight: size.height };
      this.controller?.onSurfaceChanged?.(this.state.surfaceId, rect);
    }
  }

  override dispose(): void {
    const { state, host } = this;
    this.state = 'gone';
    if (typeof state === 'object') {
      host.machine.callApp(() => this.controller?.onSurfaceDestroyed?.(state.surfaceId));
      host.machine.callApp(() => this.attributes.onDestroy?.());
      host.machine.surfaces.remove(state.surfaceId);
    }
    super.dispose();
  }

  private createSurface(): void {
    if (this.state !== 'creating') {
      return;
    }
    const surfaceId = this.host.machine.surfaces.add(this.surface);
    this.state = { surfaceId };
    if (this.controller) {
      surfaceIds.set(this.controller, surfaceId);
      this.controller.onSurfaceCreated?.(surfaceId);
    }
    this.drawn();
    this.attributes.onLoad?.();
  }
}
