import { realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Machine } from '../core/Machine';
import { UserError } from '../core/UserError';
import type { DeviceProfile } from '../devices/DeviceProfile';
import { Peer } from '../kits/nearby/Peer';
import { Peers } from '../kits/nearby/Peers';
import { DEFAULT_SCENE, openScene } from '../scenes/openScene';
import type { Scene } from '../scenes/Scene';
import type { PeerStatus } from './protocol';

const MOST_PEERS = 8;

/** The peers that the side panel has added. They stay, paired or not, when the device restarts. */
export class Room {
  private readonly sceneNames = new Map<Peer, string>();
  private added = 0;

  constructor(private machine: Machine) {}

  get status(): PeerStatus[] {
    return [...this.sceneNames].map(([{ name, online, trusted, dataDir }, scene]) => ({
      name,
      online: online.peek(),
      paired: trusted.peek(),
      scene,
      dataDir,
    }));
  }

  /** `machine` takes the place of the one that was in the room. */
  admit(machine: Machine): void {
    this.machine = machine;
    this.sceneNames.forEach((_, peer) => machine.service(Peers).add(peer));
  }

  /** With the data folder of another simulator, the peer has that simulator's distributed files. */
  async add(device: DeviceProfile, dataDir: string): Promise<void> {
    if (this.sceneNames.size >= MOST_PEERS) {
      throw new UserError(`There is room for ${MOST_PEERS} peers; remove one first`);
    }
    const shared = dataDir === '' ? undefined : this.anotherDataFolder(dataDir);
    const scene = await openScene();
    const peer = new Peer({ name: `${device.name} peer ${++this.added}`, device, scene, dataDir: shared });
    this.sceneNames.set(peer, DEFAULT_SCENE);
    this.machine.service(Peers).add(peer);
  }

  setOnline(name: string, online: boolean): void {
    this.named(name).online.value = online;
  }

  /** The room closes `scene`, also if there is no such peer. */
  async showScene(name: string, scene: Scene, sceneName: string): Promise<void> {
    let unused = scene;
    try {
      const peer = this.named(name);
      [unused, peer.scene] = [peer.scene, scene];
      this.sceneNames.set(peer, sceneName);
    } finally {
      await unused.close();
    }
  }

  async remove(name: string): Promise<void> {
    const peer = this.named(name);
    this.sceneNames.delete(peer);
    this.machine.service(Peers).remove(peer);
    await peer.scene.close();
  }

  async close(): Promise<void> {
    await Promise.all([...this.sceneNames.keys()].map(({ scene }) => scene.close()));
  }

  private named(name: string): Peer {
    const peer = [...this.sceneNames.keys()].find((each) => each.name === name);
    if (!peer) {
      throw new UserError(`There is no peer ${JSON.stringify(name)}`);
    }
    return peer;
  }

  private anotherDataFolder(path: string): string {
    let folder: string;
    try {
      folder = realpathSync(path);
      statSync(join(folder, 'app'));
    } catch {
      throw new UserError(`${JSON.stringify(path)} is no simulator's data folder; start one with --data first`);
    }
    if (folder === realpathSync(this.machine.dataDir)) {
      throw new UserError(`${JSON.stringify(path)} is this simulator's own data folder; name the other one's`);
    }
    return folder;
  }
}
