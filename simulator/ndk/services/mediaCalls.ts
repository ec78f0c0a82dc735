import { readFileSync } from 'node:fs';
import type { Machine } from '../../core/Machine';
import { arrives } from '../../kits/delivery';
import { type Asset, Gallery } from '../../kits/gallery/Gallery';
import { type Bridge, type Handlers, refusal } from './Bridge';

const HIGH_QUALITY_MODE = 1;
const NOT_SUPPORTED = 23800201;

export function mediaCalls(machine: Machine, bridge: Bridge): Handlers {
  /** The library opens the file without truncating it, so the end of a longer photo stays behind the new bytes. */
  const overwrite = (asset: Asset, bytes: Uint8Array): boolean =>
    machine
      .service(Gallery)
      .replace(asset, Buffer.concat([bytes, readFileSync(asset.hostPath).subarray(bytes.length)]));

  return {
    'media.applyChanges': async (uri: string, saves: number, resource: Uint8Array) => {
      const gallery = machine.service(Gallery);
      await machine.calls.enterAsync(resource.length > 0 ? 'media.replace' : 'media.applyChanges', refusal, uri);
      const asset = gallery.findOwn(uri);
      if (resource.length > 0 && !(asset && overwrite(asset, resource))) {
        throw refusal(NOT_SUPPORTED);
      }
      // A save that fails is only logged.
      if (saves && (await arrives(machine, 'media.saveCameraPhoto', uri)) && asset) {
        gallery.save(asset);
      }
    },

    'media.requestImage': async (request: number, uri: string, mode: number) => {
      const gallery = machine.service(Gallery);
      await machine.calls.enterAsync('media.requestImage', refusal, mode);
      const asset = gallery.findOwn(uri);
      if (!asset || asset.final || mode !== HIGH_QUALITY_MODE) {
        return [asset?.final === false ? 'quick' : 'final', asset?.hostPath ?? ''];
      }
      const sendIfOurs = (finished: Asset): void => {
        if (finished === asset) {
          gallery.events.off('final', sendIfOurs);
          bridge.deliver(request, 'final', asset.hostPath, 0);
        }
      };
      gallery.events.on('final', sendIfOurs);
      return [];
    },
  };
}
