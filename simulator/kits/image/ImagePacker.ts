import type image from '@ohos.multimedia.image';
import type { Machine } from '../../core/Machine';
import { PIXELS, type HoldsPixels } from '../../core/Pixels';
import { BAD_PARAMETER, businessError } from '../businessError';
import type { Promised } from '../Promised';
import { notModelled, onlyOptions } from '../standIn';
import { fromPixels, toArrayBuffer } from './sharpPixels';

export class ImagePacker implements Promised<image.ImagePacker, 'release'> {
  private readonly letGo: () => void;

  constructor(private readonly machine: Machine) {
    this.letGo = machine.ledger.take('image.ImagePacker');
  }

  async packToData(source: HoldsPixels, options: image.PackingOption): Promise<ArrayBuffer> {
    onlyOptions(this.machine, 'PackingOption', options, ['format', 'quality']);
    if (options.format !== 'image/jpeg') {
      throw notModelled(this.machine, `packing to ${options.format}`);
    }
    const pixels = source[PIXELS];
    await this.machine.calls.enterAsync('image.ImagePacker.packToData', businessError);
    if (!pixels || !(options.quality >= 0 && options.quality <= 100)) {
      throw businessError(BAD_PARAMETER, 'A PixelMap and a quality from 0 to 100 are needed');
    }
    const quality = Math.max(1, Math.trunc(options.quality));
    return toArrayBuffer(await fromPixels(pixels).jpeg({ quality }).toBuffer());
  }

  async release(): Promise<void> {
    this.letGo();
    await this.machine.calls.enterAsync('image.ImagePacker.release', businessError);
  }
}
