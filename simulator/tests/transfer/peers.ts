import type { Operator } from '../../cli/Operator';
import type { Machine } from '../../core/Machine';
import { CameraService, Permissions } from '../../kits';
import { DistributedFolder } from '../../kits/nearby/DistributedFolder';
import { Peer, type PeerOptions } from '../../kits/nearby/Peer';
import { DATASYNC, Peers } from '../../kits/nearby/Peers';
import { small } from '../app/harness';
import { plain } from '../app/pictures';
import { filesUnder, type Rig } from './rig';

/** A second board that looks at something blue, and lends its camera at once. */
export function board(options: Partial<PeerOptions> = {}) {
  return new Peer({ name: 'Workbench', device: small('dayu200'), scene: plain('blue'), cameraDelayMs: 0, ...options });
}

/** For `prepare`: the app has been allowed, and these peers are in the room. */
export function beside(...peers: Peer[]) {
  return (machine: Machine) => {
    machine.service(Permissions).grant(DATASYNC);
    peers.forEach((peer) => machine.service(Peers).add(peer));
  };
}

export async function openNearby({ ui }: Operator) {
  await ui.tap('settings');
  await ui.tap('nearby');
}

export async function answer({ ui, machine }: Operator, kind: string, choice: string) {
  const dialog = await ui.until(kind, () => machine.dialogs.open.peek().find((each) => each.kind === kind));
  dialog.answer(choice);
  await ui.settle();
}

/** Waits for a peer's first camera. */
export function remoteId({ ui, machine }: Operator) {
  return ui.until('a remote camera', () => machine.service(CameraService).remoteCameras.peek().at(0)?.profile.id);
}

/** For `prepare`: the device is paired with the simulator that has this data folder. */
export function reading(dataDir: string) {
  return beside(board({ trusted: true, dataDir, cameraDelayMs: Infinity }));
}

export function offered({ machine }: { machine: Machine }) {
  return filesUnder(machine.service(DistributedFolder).own).sort();
}

/** Visits a screen that receives for one look, and gives the problem that it showed. */
export async function look({ transfers }: Rig) {
  transfers.follow('nearby');
  await transfers.inbox.watch(transfers.nearby.neighbourhood.paired);
  const { problem } = transfers.inbox;
  transfers.follow('camera');
  await transfers.inbox.watch([]);
  return problem;
}
