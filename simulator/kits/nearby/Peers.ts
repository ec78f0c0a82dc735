import { EventEmitter } from 'node:events';
import { computed, signal } from '@preact/signals-core';
import type { Machine } from '../../core/Machine';
import { UserError } from '../../core/UserError';
import { CameraService } from '../camera/service/CameraService';
import { exportedCameras } from './exportedCameras';
import type { Peer } from './Peer';

export const DATASYNC = 'ohos.permission.DISTRIBUTED_DATASYNC';

/** The devices around this one. A peer that is online and paired lends its cameras and its distributed files. */
export class Peers {
  readonly all = signal<readonly Peer[]>([]);
  readonly available = computed(() => this.all.value.filter((peer) => peer.isAvailable));
  readonly events = new EventEmitter<{ came: [Peer]; went: [Peer] }>();
  private readonly cameraTimers = new Map<Peer, number>();

  constructor(private readonly machine: Machine) {
    let known: readonly Peer[] = [];
    const unsubscribe = this.available.subscribe((available) => {
      const before = known;
      known = available;
      before.filter((peer) => !available.includes(peer)).forEach((peer) => this.went(peer));
      available.filter((peer) => !before.includes(peer)).forEach((peer) => this.came(peer));
    });
    machine.onPowerOff(unsubscribe);
  }

  add(peer: Peer): Peer {
    if (this.all.peek().some(({ name }) => name === peer.name)) {
      throw new UserError(`There is already a peer named ${peer.name}`);
    }
    this.all.value = [...this.all.peek(), peer];
    return peer;
  }

  remove(peer: Peer): void {
    this.all.value = this.all.peek().filter((other) => other !== peer);
  }

  private came(peer: Peer): void {
    const { clock } = this.machine;
    const cameras = this.machine.service(CameraService).remoteCameras;
    peer.renewNetworkId();
    this.events.emit('came', peer);
    if (Number.isFinite(peer.cameraDelayMs)) {
      const lend = (): unknown => (cameras.value = [...cameras.peek(), ...exportedCameras(peer, clock)]);
      this.cameraTimers.set(peer, clock.after(peer.cameraDelayMs, lend));
    }
  }

  private went(peer: Peer): void {
    const cameras = this.machine.service(CameraService).remoteCameras;
    this.machine.clock.cancel(this.cameraTimers.get(peer) ?? 0);
    cameras.value = cameras.peek().filter(({ profile }) => !profile.id.startsWith(peer.networkId));
    this.events.emit('went', peer);
  }
}
