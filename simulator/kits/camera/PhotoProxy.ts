import type { Machine } from '../../core/Machine';
import type { Pixels } from '../../core/Pixels';
import { businessError } from '../businessError';
import type { StagedJpeg } from '../gallery/Gallery';
import { type PixelMap, pixelMapOf } from '../image/PixelMap';

/** A deferred photo, which only a system app gets. */
export class PhotoProxy {
  private readonly letGo: () => void;

  constructor(
    private readonly machine: Machine,
    readonly photo: StagedJpeg,
    private readonly quickImage: Pixels,
  ) {
    this.letGo = machine.ledger.take('camera.PhotoProxy');
  }

  async getThumbnail(): Promise<PixelMap> {
    await this.machine.calls.enterAsync('camera.PhotoProxy.getThumbnail', businessError);
    return pixelMapOf(this.machine, this.quickImage);
  }

  release(): Promise<void> {
    this.letGo();
    return this.machine.calls.enterAsync('camera.PhotoProxy.release', businessError);
  }
}
