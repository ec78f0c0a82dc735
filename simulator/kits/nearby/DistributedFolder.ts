import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type fileIo from '@ohos.file.fs';
import type { DfsListeners } from '@ohos.file.fs';
import type { Machine } from '../../core/Machine';
import { Permissions } from '../ability/Permissions';
import { businessError, PERMISSION_DENIED } from '../businessError';
import { fileError } from '../files/fileError';
import { notModelled } from '../standIn';
import { levelOf } from './labels';
import type { Peer } from './Peer';
import { DATASYNC, Peers } from './Peers';

export const DISTRIBUTED_DIR = '/data/storage/el2/distributedfiles';
const CONNECTION_FAILED = 13900045;
const CONNECTION_ABORTED = 13900046;

export function distributedFolderIn(dataDir: string): string {
  return join(dataDir, 'distributed');
}

/** `distributedFilesDir`. A file stays on the device that wrote it, and shows on another while that is connected. */
export class DistributedFolder {
  readonly own: string;
  private readonly connections = new Map<Peer, DfsListeners>();

  constructor(private readonly machine: Machine) {
    this.own = distributedFolderIn(machine.dataDir);
    mkdirSync(this.own, { recursive: true });
    machine.ledger.include(() => [...this.connections.keys()].map(() => 'distributed file connection'));
    machine.service(Peers).events.on('went', (peer) => {
      const [listeners, { networkId }] = [this.connections.get(peer), peer];
      this.connections.delete(peer);
      machine.clock.after(0, () => listeners?.onStatus(networkId, CONNECTION_ABORTED));
    });
  }

  /** A peer's file is listed whatever its label, and is out of reach if that is above this device's level. */
  hostPath(path: string): string {
    const name = path.slice(DISTRIBUTED_DIR.length + 1);
    if (name.includes('/')) {
      throw notModelled(this.machine, 'folders inside distributedFilesDir');
    }
    const own = join(this.own, name);
    const remote = this.remoteFolders()
      .map((folder) => join(folder, name))
      .find((file) => existsSync(file));
    if (existsSync(own) || remote === undefined) {
      return own;
    }
    if (levelOf(remote) > this.machine.device.securityLevel) {
      throw fileError('EACCES');
    }
    return remote;
  }

  list(): string[] {
    return [...new Set([this.own, ...this.remoteFolders()].flatMap((folder) => readdirSync(folder)))];
  }

  connect(networkId: string, listeners: DfsListeners): void {
    this.connections.set(this.reach(networkId), listeners);
  }

  disconnect(networkId: string): void {
    this.connections.delete(this.reach(networkId));
  }

  private reach(networkId: string): Peer {
    if (!this.machine.service(Permissions).isGranted(DATASYNC)) {
      throw businessError(PERMISSION_DENIED, 'Permission verification failed');
    }
    const peers = this.machine.service(Peers).available.peek();
    const peer = peers.find((each) => each.networkId === networkId);
    if (!peer) {
      throw businessError(CONNECTION_FAILED, 'Connection failed');
    }
    return peer;
  }

  private remoteFolders(): string[] {
    return [...this.connections.keys()]
      .flatMap(({ dataDir }) => (dataDir === undefined ? [] : distributedFolderIn(dataDir)))
      .filter((folder) => existsSync(folder));
  }
}

/** The members of `fileIo` that reach a peer. */
export function dfsCalls(machine: Machine): Pick<typeof fileIo, 'connectDfs' | 'disconnectDfs'> {
  return {
    async connectDfs(networkId, listeners) {
      await machine.calls.enterAsync('fileIo.connectDfs', businessError, networkId);
      machine.service(DistributedFolder).connect(networkId, listeners);
    },
    async disconnectDfs(networkId) {
      await machine.calls.enterAsync('fileIo.disconnectDfs', businessError, networkId);
      machine.service(DistributedFolder).disconnect(networkId);
    },
  };
}
