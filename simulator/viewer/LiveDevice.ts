import { basename } from 'node:path';
import { type Signal, signal } from '@preact/signals-core';
import { UserError } from '../core/UserError';
import type { DeviceProfile } from '../devices/DeviceProfile';
import { loadDevice, shippedDevices } from '../devices/loadDevice';
import { DEFAULT_SCENE, openScene } from '../scenes/openScene';
import type { Scene } from '../scenes/Scene';
import { type BootOptions, Simulator } from '../Simulator';
import { Room } from './Room';

/** The device behind the browser's screen. It can be swapped for another, and keeps its scene and storage. */
export class LiveDevice {
  readonly current: Signal<Simulator>;
  /** What the panel offers: the shipped devices, and the user's own if it began with one. */
  readonly profiles: Map<string, DeviceProfile>;
  readonly room: Room;
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    first: Simulator,
    private readonly options: BootOptions,
    public sceneName: string,
  ) {
    this.current = signal(first);
    this.room = new Room(first.machine);
    const profiles = [...shippedDevices().map((name) => loadDevice(name)), first.machine.device];
    this.profiles = new Map(profiles.map((profile) => [profile.name, profile]));
  }

  static async boot(options: BootOptions & { scene?: string }): Promise<LiveDevice> {
    const scene = await openScene(options.scene);
    try {
      const name = options.scene === undefined ? DEFAULT_SCENE : basename(options.scene);
      return new LiveDevice(await Simulator.boot({ ...options, scene }), options, name);
    } catch (error) {
      await scene.close();
      throw error;
    }
  }

  get simulator(): Simulator {
    return this.current.peek();
  }

  profile(name: string): DeviceProfile {
    const device = this.profiles.get(name);
    if (!device) {
      throw new UserError(`There is no device ${name}`);
    }
    return device;
  }

  /** It compiles the app afresh, so it also picks up edits to the sources. */
  reboot(name: string): Promise<void> {
    return this.inTurn(async () => {
      const device = this.profile(name);
      const { scene, dataDir, world } = this.simulator.machine;
      await this.simulator.shutdown();
      const prepare: BootOptions['prepare'] = (machine) => {
        machine.world.language.value = world.language.peek();
        this.room.admit(machine);
        return this.options.prepare?.(machine);
      };
      this.current.value = await Simulator.boot({ ...this.options, device, scene, dataDir, prepare });
    });
  }

  showScene(scene: Scene, name: string): Promise<void> {
    return this.inTurn(async () => {
      const { machine } = this.simulator;
      const old = machine.scene;
      machine.scene = scene;
      this.sceneName = name;
      await old.close();
    });
  }

  stop(): Promise<void> {
    return this.inTurn(async () => {
      await this.simulator.shutdown();
      await this.simulator.machine.scene.close();
      await this.room.close();
    });
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.queue.then(change);
    this.queue = Promise.allSettled([done]);
    return done;
  }
}
