import type image from '@ohos.multimedia.image';
import type { Sharp } from 'sharp';
import type { Machine } from '../../core/Machine';
import { PIXELS, type HoldsPixels, type Pixels } from '../../core/Pixels';
import type { Promised } from '../Promised';
import { standIn } from '../standIn';
import { fromPixels, toPixels } from './sharpPixels';

type Modelled = Promised<image.PixelMap, 'rotate' | 'flip' | 'readPixelsToBuffer' | 'release'>;

const INVALID_PARAMETER = 62980115;

/** Its promises reject with a bare number, not with an error. */
class PixelMap implements Modelled, HoldsPixels {
  private pixels: Pixels | undefined;
  private readonly letGo: () => void;

  constructor(
    private readonly machine: Machine,
    pixels: Pixels,
    private readonly translucent: boolean,
  ) {
    this.pixels = pixels;
    this.letGo = machine.ledger.take('image.PixelMap');
  }

  get [PIXELS](): Pixels | undefined {
    return this.pixels;
  }

  async getImageInfo(): Promise<Pick<image.ImageInfo, 'size'>> {
    const { width, height } = await this.use('getImageInfo');
    return standIn(this.machine, 'image.ImageInfo', { size: { width, height } });
  }

  /** Colours come premultiplied by their alpha, so what is transparent reads as black. */
  async readPixelsToBuffer(target: ArrayBuffer): Promise<void> {
    const { data } = await this.use('readPixelsToBuffer');
    if (target.byteLength < data.length) {
      return Promise.reject(INVALID_PARAMETER);
    }
    const bytes = new Uint8Array(target);
    bytes.set(data);
    for (let at = 0; this.translucent && at < data.length; at += 4) {
      for (let channel = at; channel < at + 3; channel++) {
        bytes[channel] = (data[channel] * data[at + 3] + 127) / 255;
      }
    }
  }

  /** Clockwise, and in place. */
  rotate(degrees: number): Promise<void> {
    return this.change('rotate', (picture) => picture.rotate(degrees, { background: '#0000' }));
  }

  flip(horizontally: boolean, vertically: boolean): Promise<void> {
    return this.change('flip', (picture) => picture.flop(horizontally).flip(vertically));
  }

  /** The pixels go at once, before the promise settles. */
  async release(): Promise<void> {
    this.pixels = undefined;
    this.letGo();
    await this.machine.calls.enterAsync('image.PixelMap.release', Number);
  }

  private async change(method: string, edit: (picture: Sharp) => Sharp): Promise<void> {
    const changed = await toPixels(edit(fromPixels(await this.use(method))));
    this.pixels &&= changed;
  }

  private async use(method: string): Promise<Pixels> {
    await this.machine.calls.enterAsync(`image.PixelMap.${method}`, Number);
    if (!this.pixels) {
      throw this.machine.ledger.violation(`PixelMap.${method} was called on a released PixelMap`);
    }
    return this.pixels;
  }
}

export type { PixelMap };

export function pixelMapOf(machine: Machine, pixels: Pixels, translucent = false): PixelMap {
  return standIn(machine, 'image.PixelMap', new PixelMap(machine, pixels, translucent));
}
