import { accessSync, constants, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Stage } from './arkui/Stage';
import { Ui } from './arkui/Ui';
import { PROJECT_DIR } from './core/cache';
import { Machine } from './core/Machine';
import { until } from './core/until';
import { UserError } from './core/UserError';
import type { DeviceProfile } from './devices/DeviceProfile';
import { loadDevice } from './devices/loadDevice';
import { AppAbility } from './runtime/AppAbility';
import { AppProcess } from './runtime/AppProcess';
import { SandboxInstances } from './runtime/SandboxInstances';
import { openScene } from './scenes/openScene';
import type { Scene } from './scenes/Scene';

export interface BootOptions {
  /** A shipped device's name, a device file, or a profile. */
  device?: string | DeviceProfile;
  /** An image or video file, or a scene that the caller closes. */
  scene?: string | Scene;
  /** Without one, the device gets an empty folder that lasts until Node exits. */
  dataDir?: string;
  projectDir?: string;
  /** The `parameters` of the Want that starts the app. */
  parameters?: Record<string, unknown>;
  /** Runs before any of the app does: the place to grant permissions, plan faults and set the world. */
  prepare?: (machine: Machine) => unknown;
}

export interface ShutdownReport {
  leaks: string[];
  violations: Error[];
}

const PATIENCE_MS = 10_000;

/** A virtual device with the app on it. */
export class Simulator {
  readonly ui: Ui;
  private ending: Promise<ShutdownReport> | undefined;

  private constructor(readonly machine: Machine) {
    this.ui = new Ui(machine.service(Stage));
  }

  /** Resolves once the ability has been created. Its page follows: wait for a node of it. */
  static async boot(options: BootOptions = {}): Promise<Simulator> {
    const simulator = await Simulator.install(options);
    try {
      await simulator.machine.service(AppProcess).launch(options.parameters);
    } catch (error) {
      await simulator.kill();
      throw error;
    }
    return simulator;
  }

  /** Switches the device on without starting the app. */
  static async install({ device, scene, dataDir, projectDir, prepare }: BootOptions = {}): Promise<Simulator> {
    const profile = typeof device === 'object' ? device : loadDevice(device);
    const folder = dataDir === undefined ? scratchFolder() : dataFolder(dataDir);
    const opened = typeof scene === 'object' ? scene : await openScene(scene);
    const machine = new Machine(profile, opened, folder, resolve(projectDir ?? PROJECT_DIR));
    if (opened !== scene) {
      machine.onPowerOff(() => opened.close());
    }
    try {
      await prepare?.(machine);
      return new Simulator(machine);
    } catch (error) {
      await machine.powerOff();
      throw error;
    }
  }

  /** The exports of one source file of the project, such as `entry/src/main/ets/camera/StreamPlan.ets`. */
  async importModule(file: string): Promise<Record<string, unknown>> {
    return (await this.machine.service(AppProcess).load([file]))(file);
  }

  /** The instance of the app that the user sees: a DLP sandbox, or else the ordinary one. */
  get front(): Pick<Simulator, 'machine' | 'ui'> {
    return this.machine.service(SandboxInstances).front.peek() ?? this;
  }

  /** The violations so far, with stacks that name the app's sources. */
  get violations(): Error[] {
    return this.machine.ledger.violations.map((error) => this.machine.service(AppProcess).locate(error));
  }

  /** Closes the app as a user would. What it still holds after `patienceMs` has leaked. */
  shutdown(patienceMs = PATIENCE_MS): Promise<ShutdownReport> {
    return (this.ending ??= this.closeApp(patienceMs).then(() => this.powerOff()));
  }

  /** Ends the process with no warning to the app. */
  async kill(): Promise<void> {
    await (this.ending ??= this.powerOff());
  }

  private async closeApp(patienceMs: number): Promise<void> {
    const { machine } = this;
    await machine.service(SandboxInstances).closeAll();
    machine.world.foreground.value = false;
    let destroyed = false;
    void machine
      .service(AppAbility)
      .destroy()
      .then(() => (destroyed = true));
    await this.ui.settle();
    await until('the app to let go', () => destroyed && machine.ledger.holdings().length === 0, patienceMs).catch(
      () => {
        if (!destroyed) {
          machine.ledger.violation("The ability's onDestroy never finished");
        }
      },
    );
  }

  private async powerOff(): Promise<ShutdownReport> {
    const report = { leaks: this.machine.ledger.holdings(), violations: this.violations };
    await this.machine.powerOff();
    return report;
  }
}

function dataFolder(path: string): string {
  try {
    mkdirSync(path, { recursive: true });
    accessSync(path, constants.W_OK);
  } catch {
    throw new UserError(`Cannot use ${path} as the data folder: it is not a folder that you can write to`);
  }
  return resolve(path);
}

let scratchRoot: string | undefined;

function scratchFolder(): string {
  if (scratchRoot === undefined) {
    const root = (scratchRoot = mkdtempSync(join(tmpdir(), 'twinlens-')));
    process.once('exit', () => rmSync(root, { recursive: true, force: true }));
  }
  return mkdtempSync(join(scratchRoot, 'data-'));
}
