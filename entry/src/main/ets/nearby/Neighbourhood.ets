import { distributedDeviceManager } from '@kit.DistributedServiceKit';
import { attempt, logFailure, logInfo } from '../platform/Log';
import { ownApplication } from '../platform/Permission';
import { Alarm } from '../platform/Time';
import { BindFailure, PairingProblem, pairingProblemOf } from './PairingProblem';
import { Peer, peerOf } from './Peer';

const BY_PIN = 1;
const DEVICES = 1;
/** The system ends a search after two minutes without saying so. */
const SEARCH_MS = 60000;
/** The system gives up after two minutes, and on some paths never calls back. */
const PAIRING_LIMIT_MS = 125000;
/** A service that has crashed needs a moment to come back. */
const RESTART_MS = 2000;

export function canPair(): boolean {
  return canIUse('SystemCapability.DistributedHardware.DeviceManager');
}

/** The devices around this one: those that are paired and online, and those that a search has found. */
@ObservedV2
export class Neighbourhood {
  @Trace ownName: string = '';
  @Trace paired: Peer[] = [];
  @Trace searching: boolean = false;
  /** The device that is being paired. The system does one at a time. */
  @Trace pairing: Peer | undefined = undefined;
  @Trace problem: PairingProblem | undefined = undefined;
  onPaired: (peers: Peer[]) => void = (): void => {};
  @Trace private seen: Peer[] = [];
  private manager: distributedDeviceManager.DeviceManager | undefined = undefined;
  private readonly searchLimit: Alarm = new Alarm();
  private readonly pairingLimit: Alarm = new Alarm();
  private readonly restart: Alarm = new Alarm();

  /** Found, and not paired. */
  get found(): Peer[] {
    return this.seen.filter((peer) => !this.paired.some((other) => other.id === peer.id));
  }

  /** Needs the permission. Call it again on a return from the background, where events are missed. */
  start(): void {
    if (this.manager === undefined) {
      try {
        this.connect();
      } catch (error) {
        logFailure('reaching the device manager', error);
        this.stop();
      }
    }
    this.refresh();
  }

  stop(): void {
    const manager = this.manager;
    this.stopSearch();
    this.endPairing(undefined);
    this.restart.cancel();
    this.manager = undefined;
    if (manager !== undefined) {
      attempt('leaving the device manager', () => distributedDeviceManager.releaseDeviceManager(manager));
    }
    this.refresh();
  }

  /** The system never says that a found device has left, so each search begins with an empty list. */
  search(): void {
    this.stopSearch();
    this.start();
    this.seen = [];
    const parameters: Record<string, Object> = { 'discoverTargetType': DEVICES };
    this.searching = this.call('searching for devices', (manager) => manager.startDiscovering(parameters));
    this.problem = this.searching ? undefined : 'searchFailed';
    this.searchLimit.set(SEARCH_MS, () => this.stopSearch());
  }

  stopSearch(): void {
    this.searchLimit.cancel();
    if (this.searching) {
      this.searching = false;
      this.call('ending the search', (manager) => manager.stopDiscovering());
    }
  }

  /** The system draws the dialogs on both devices. `purpose` is shown in the other one's. */
  pair(peer: Peer, purpose: string): void {
    if (this.manager === undefined || this.pairing !== undefined) {
      return;
    }
    const parameters: Record<string, Object> = {
      'bindType': BY_PIN,
      'targetPkgName': ownApplication()?.name ?? '',
      'appOperation': purpose,
      'customDescription': purpose,
    };
    this.problem = undefined;
    this.pairing = peer;
    this.pairingLimit.set(PAIRING_LIMIT_MS, () => this.endPairing('timeout'));
    try {
      this.manager.bindTarget(peer.id, parameters, (failure: BindFailure | undefined) => {
        this.endPairing(failure ? pairingProblemOf(failure) : undefined);
        this.refresh();
      });
    } catch (error) {
      logFailure('pairing', error);
      this.endPairing(pairingProblemOf(error as BindFailure));
    }
  }

  unpair(peer: Peer): void {
    this.problem = this.call('unpairing', (manager) => manager.unbindTarget(peer.id)) ? undefined : 'unpairFailed';
  }

  private connect(): void {
    const manager = distributedDeviceManager.createDeviceManager(ownApplication()?.name ?? '');
    this.manager = manager;
    manager.on('deviceStateChange', (change) => {
      // The list can still hold a device for a moment after this event.
      const gone = change.action === distributedDeviceManager.DeviceStateChange.UNAVAILABLE;
      this.refresh(gone ? peerOf(change.device) : undefined);
    });
    manager.on('discoverSuccess', (event) => {
      if (!this.seen.some((peer) => peer.id === event.device.deviceId)) {
        this.seen = this.seen.concat([peerOf(event.device)]);
      }
    });
    manager.on('discoverFailure', () => {
      this.stopSearch();
      this.problem = 'searchFailed';
    });
    manager.on('serviceDie', () => {
      this.stop();
      this.restart.set(RESTART_MS, () => this.start());
    });
    this.ownName = attempt('reading the name of this device', () => manager.getLocalDeviceName()) ?? '';
  }

  private refresh(gone?: Peer): void {
    const devices = attempt('listing the paired devices', () => this.manager?.getAvailableDeviceListSync() ?? []);
    this.paired = (devices?.map(peerOf) ?? this.paired).filter((peer) => peer.networkId !== gone?.networkId);
    this.seen = this.seen.filter((peer) => peer.id !== gone?.id);
    if (this.paired.some((peer) => peer.id === this.pairing?.id)) {
      this.endPairing(undefined);
    }
    this.onPaired(this.paired);
  }

  private endPairing(problem: PairingProblem | undefined): void {
    if (this.pairing !== undefined) {
      logInfo(`pairing ended: ${problem ?? 'no problem'}`);
      this.pairingLimit.cancel();
      this.pairing = undefined;
      this.problem = problem;
    }
  }

  /** Returns whether the call went through. */
  private call(what: string, use: (manager: distributedDeviceManager.DeviceManager) => void): boolean {
    const manager = this.manager;
    const succeed = (): boolean => {
      use(manager as distributedDeviceManager.DeviceManager);
      return true;
    };
    return manager !== undefined && (attempt(what, succeed) ?? false);
  }
}
