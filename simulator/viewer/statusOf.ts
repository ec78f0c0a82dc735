import { basename } from 'node:path';
import { Gallery } from '../kits';
import { UserFiles } from '../kits/files/UserFiles';
import { Network } from '../kits/network/Network';
import { describeError } from '../runtime/describeError';
import { conditionsOf } from './conditions';
import type { Downloads } from './Downloads';
import type { LiveDevice } from './LiveDevice';
import type { Status } from './protocol';

const LISTED = 50;

/** What the side panel shows. */
export function statusOf(device: LiveDevice, downloads: Downloads): Status {
  const { machine, front, violations } = device.simulator;
  const dialog = machine.dialogs.open.peek().at(-1);
  const newestFirst = machine.service(Gallery).list().slice(-LISTED).reverse();
  const saved = machine
    .service(UserFiles)
    .list()
    .slice(-LISTED)
    .map((path) => ({ displayName: basename(path), hostPath: path }));
  return {
    device: machine.device.name,
    devices: [...device.profiles.keys()],
    canFold: machine.device.foldedScreen !== undefined,
    cameras: machine.device.cameras.map((camera) => camera.id),
    scene: device.sceneName,
    conditions: { ...conditionsOf(machine.world), background: conditionsOf(front.machine.world).background },
    online: machine.service(Network).online.peek(),
    peers: device.room.status,
    dialog: dialog && { title: dialog.title, choices: dialog.choices },
    violations: [...new Set(violations.map(describeError))].slice(0, LISTED),
    gallery: [...saved, ...newestFirst].map((asset) => ({
      name: asset.displayName,
      url: downloads.ofFile(asset.hostPath),
    })),
  };
}
