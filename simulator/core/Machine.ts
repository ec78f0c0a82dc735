import type { DeviceProfile } from '../devices/DeviceProfile';
import type { Scene } from '../scenes/Scene';
import { Clock } from './Clock';
import { Ledger } from './Ledger';
import { PlatformCalls } from './PlatformCalls';
import { Surfaces } from './Surfaces';
import { SystemDialogs } from './SystemDialogs';
import { World } from './World';

export type Service<T> = new (machine: Machine) => T;

/** A kit as the app imports it, such as `{ camera, cameraPicker }`. */
export type KitFactory = (machine: Machine) => object;

/** One boot of one virtual device: everything that a kit may reach. */
export class Machine {
  readonly ledger: Ledger;
  readonly clock = new Clock((error) => this.crash(error));
  readonly world = new World();
  readonly surfaces = new Surfaces();
  readonly dialogs: SystemDialogs;
  readonly calls: PlatformCalls;
  private readonly services = new Map<Service<unknown>, unknown>();
  private readonly cleanups: (() => void | Promise<void>)[] = [];

  constructor(
    readonly device: DeviceProfile,
    public scene: Scene,
    /** Holds the device's storage. */
    readonly dataDir: string,
    /** The DevEco project that is installed. */
    readonly projectDir: string,
    /** For a DLP sandbox, the device that it runs on. They share dialogs, platform calls and violations. */
    readonly host?: Machine,
  ) {
    this.ledger = new Ledger(host?.ledger.violations);
    this.dialogs = host?.dialogs ?? new SystemDialogs();
    this.calls = host?.calls ?? new PlatformCalls(this.clock, device.delaysMs);
  }

  /** The machine's one instance of a system service, started on first use. */
  service<T>(type: Service<T>): T {
    if (!this.services.has(type)) {
      this.services.set(type, new type(this));
    }
    return this.services.get(type) as T;
  }

  /** Puts a variant in a service's place, before its first use. */
  provide<T>(type: Service<T>, variant: T): void {
    this.services.set(type, variant);
  }

  /** Runs a callback of the app. An exception there would end the process on a device. */
  callApp(callback: () => unknown): void {
    try {
      callback();
    } catch (error) {
      this.crash(error);
    }
  }

  crash(error: unknown): void {
    const text = error instanceof Error ? error.message : JSON.stringify(error);
    this.ledger.violation(new Error(`Uncaught in the app: ${text}`, { cause: error }));
  }

  onPowerOff(cleanup: () => void | Promise<void>): void {
    this.cleanups.push(cleanup);
  }

  async powerOff(): Promise<void> {
    this.clock.stop();
    for (const cleanup of this.cleanups.splice(0).reverse()) {
      await cleanup();
    }
  }
}
