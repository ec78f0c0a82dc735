import type distributed from '@ohos.distributedDeviceManager';
import { effect } from '@preact/signals-core';
import { sdkEnums } from '../../compiler/sdk';
import type { Machine } from '../../core/Machine';
import { Permissions } from '../ability/Permissions';
import { BAD_PARAMETER, businessError, PERMISSION_DENIED } from '../businessError';
import { arrives, inBackground } from '../delivery';
import { type Listener, Listeners } from '../Listeners';
import { notModelled, onlyOptions } from '../standIn';
import { pairByPin, REASON } from './pairByPin';
import type { Peer } from './Peer';
import { DATASYNC, Peers } from './Peers';

const { DeviceStateChange } = sdkEnums('api/@ohos.distributedDeviceManager.d.ts') as unknown as typeof distributed;
const CALL_FAILED = 11600101;
const BINDING_BUSY = 11600103;
const DISCOVERY_BUSY = 11600104;
const DISCOVERY_LASTS_MS = 120_000;
const EVENTS = ['deviceStateChange', 'discoverSuccess', 'discoverFailure', 'serviceDie'] as const;

type Modelled = Pick<
  distributed.DeviceManager,
  'getAvailableDeviceListSync' | 'getLocalDeviceName' | 'startDiscovering' | 'stopDiscovering' | 'unbindTarget'
>;
type BindCallback = (error: object | undefined, result?: { deviceId: string }) => void;

function describe(peer: Peer, networkId: string = peer.networkId): distributed.DeviceBasicInfo {
  return { deviceId: peer.deviceId, deviceName: peer.name, deviceType: 'UNKNOWN', networkId };
}

export class DeviceManager implements Modelled {
  private readonly peers: Peers;
  private readonly listeners: Listeners<(typeof EVENTS)[number]>;
  private readonly letGo: () => void;
  private endDiscovery: (() => void) | undefined;
  private isBinding = false;
  private isReleased = false;

  constructor(private readonly machine: Machine) {
    this.peers = machine.service(Peers);
    this.listeners = new Listeners(machine, 'DeviceManager', EVENTS);
    this.letGo = machine.ledger.take('distributedDeviceManager.DeviceManager');
    this.peers.events.on('came', this.came).on('went', this.went);
    machine.onPowerOff(() => this.release());
  }

  /** Each event has one listener: a second replaces the first. */
  on(type: string, listener: Listener): void {
    this.enter('on', type);
    this.listeners.remove(type);
    this.listeners.add(type, listener);
  }

  getLocalDeviceName(): string {
    this.enter('getLocalDeviceName');
    return this.machine.device.name;
  }

  getAvailableDeviceListSync(): distributed.DeviceBasicInfo[] {
    this.enter('getAvailableDeviceListSync');
    return this.peers.available.peek().map((peer) => describe(peer));
  }

  /** Reports a device more than once, paired or not, and never that it has gone. It ends without a word. */
  startDiscovering(parameters: Record<string, unknown>, filter?: object): void {
    this.enter('startDiscovering');
    if (parameters.discoverTargetType !== 1 || filter) {
      throw notModelled(this.machine, 'startDiscovering with a filter, or with other than discoverTargetType 1');
    }
    if (this.endDiscovery) {
      throw businessError(DISCOVERY_BUSY, 'Discovery unavailable');
    }
    const unfollow = effect(() => {
      for (const peer of this.peers.all.value.filter(({ online }) => online.value)) {
        [1, 2].forEach(() => this.listeners.post('discoverSuccess', { device: describe(peer, '') }));
      }
    });
    const letGo = this.machine.ledger.take('device discovery');
    const limit = this.machine.clock.after(DISCOVERY_LASTS_MS, () => this.endDiscovery?.());
    this.endDiscovery = () => {
      this.endDiscovery = undefined;
      this.machine.clock.cancel(limit);
      unfollow();
      letGo();
    };
  }

  stopDiscovering(): void {
    this.enter('stopDiscovering');
    this.endDiscovery?.();
  }

  bindTarget(deviceId: string, parameters: Record<string, unknown>, callback: BindCallback): void {
    this.enter('bindTarget', parameters);
    const modelled = ['bindType', 'targetPkgName', 'appOperation', 'customDescription'];
    onlyOptions(this.machine, 'bindParam', parameters, modelled);
    const peer = this.peers.all.peek().find((each) => each.deviceId === deviceId);
    if (!peer || parameters.bindType !== 1) {
      throw businessError(BAD_PARAMETER);
    }
    if (this.isBinding) {
      throw businessError(BINDING_BUSY, 'Authentication unavailable');
    }
    inBackground(this.machine, this.bind(peer, callback));
  }

  unbindTarget(deviceId: string): void {
    this.enter('unbindTarget');
    const peer = this.peers.all.peek().find((each) => each.deviceId === deviceId && each.trusted.peek());
    if (!peer) {
      throw businessError(CALL_FAILED, 'Failed to execute the function');
    }
    this.machine.clock.after(0, () => (peer.trusted.value = false));
  }

  /** The service has crashed. This manager is of no more use. */
  die(): void {
    this.endDiscovery?.();
    this.peers.events.off('came', this.came).off('went', this.went);
    this.listeners.post('serviceDie', {});
  }

  release(): void {
    this.isReleased = true;
    this.endDiscovery?.();
    this.peers.events.off('came', this.came).off('went', this.went);
    this.listeners.clear();
    this.letGo();
  }

  private async bind(peer: Peer, callback: BindCallback): Promise<void> {
    this.isBinding = true;
    const reason = await pairByPin(this.machine, peer);
    this.isBinding = false;
    if ((await arrives(this.machine, 'DeviceManager.bindResult')) && !this.isReleased) {
      // The `code` of a failure is the stage that pairing reached, which is 0. Only `reason` tells.
      const failure = reason === REASON.none ? undefined : { code: 0, reason, errInfo: '' };
      this.machine.callApp(() => callback(failure, failure ? undefined : { deviceId: peer.deviceId }));
    }
    if (reason === REASON.none) {
      peer.trusted.value = true;
    }
  }

  private readonly came = (peer: Peer): void => {
    for (const action of [DeviceStateChange.UNKNOWN, DeviceStateChange.AVAILABLE]) {
      this.listeners.post('deviceStateChange', { action, device: describe(peer) });
    }
  };

  private readonly went = (peer: Peer): void => {
    this.listeners.post('deviceStateChange', { action: DeviceStateChange.UNAVAILABLE, device: describe(peer) });
  };

  private enter(name: string, detail?: unknown): void {
    if (this.isReleased) {
      throw this.machine.ledger.violation(`DeviceManager.${name} was called after releaseDeviceManager`);
    }
    this.machine.calls.enter(`DeviceManager.${name}`, businessError, detail);
    if (!this.machine.service(Permissions).isGranted(DATASYNC)) {
      throw businessError(PERMISSION_DENIED, 'Permission verification failed');
    }
  }
}
