import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import type photoAccessHelper from '@ohos.file.photoAccessHelper';
import { sdkEnums } from '../../compiler/sdk';
import type { Machine } from '../../core/Machine';
import { businessError } from '../businessError';
import { toArrayBuffer } from '../image/sharpPixels';
import { onlyOptions } from '../standIn';
import { Gallery, type Asset } from './Gallery';
import type { PhotoAsset } from './PhotoAsset';

const { DeliveryMode } = sdkEnums('api/@ohos.file.photoAccessHelper.d.ts') as unknown as typeof photoAccessHelper;

/** An asset that cannot be read is reported as `undefined` data, not as an error. */
export async function requestImageData(
  machine: Machine,
  { uri }: PhotoAsset,
  options: photoAccessHelper.RequestOptions,
  handler: photoAccessHelper.MediaAssetDataHandler<ArrayBuffer | undefined>,
): Promise<string> {
  onlyOptions(machine, 'RequestOptions', options, ['deliveryMode']);
  await machine.calls.enterAsync('photoAccessHelper.MediaAssetManager.requestImageData', businessError, uri);
  const gallery = machine.service(Gallery);
  const asset = gallery.findOwn(uri);
  const send = (): void => {
    const data = asset && existsSync(asset.hostPath) ? toArrayBuffer(readFileSync(asset.hostPath)) : undefined;
    const info = new Map([['quality', asset?.final ? 'high' : 'low']]);
    machine.clock.after(0, () => machine.callApp(() => handler.onDataPrepared(data, info)));
  };
  const sendIfOurs = (finished: Asset): void => {
    if (finished === asset) {
      gallery.events.off('final', sendIfOurs);
      send();
    }
  };
  const isUnfinished = asset !== undefined && !asset.final;
  if (!isUnfinished || options.deliveryMode !== DeliveryMode.HIGH_QUALITY_MODE) {
    send();
  }
  if (isUnfinished && options.deliveryMode !== DeliveryMode.FAST_MODE) {
    gallery.events.on('final', sendIfOurs);
  }
  return randomUUID();
}
