import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Operator } from '../../cli/Operator';
import type { DeviceProfile } from '../../devices/DeviceProfile';
import { loadDevice } from '../../devices/loadDevice';
import { Sandbox } from '../../kits';
import type { BootOptions } from '../../Simulator';
import { quadrants } from './pictures';

/** A shipped device with small pictures, so that tests spend their time on behaviour and not on pixels. */
export function small(name = 'phone', change: (device: DeviceProfile) => unknown = () => {}, divisor = 4) {
  const device = loadDevice(name);
  const shrunk = (side: number) => Math.round(side / divisor / 2) * 2;
  for (const camera of device.cameras) {
    for (const kind of ['preview', 'photo', 'video'] as const) {
      camera[kind] = camera[kind].map((one) => ({ ...one, width: shrunk(one.width), height: shrunk(one.height) }));
    }
  }
  change(device);
  return device;
}

/** Boots the app, runs `use`, and fails on any leak or violation. */
export async function withApp(options: BootOptions, use: (app: Operator) => Promise<unknown>) {
  const app = await Operator.boot({ device: small(), scene: quadrants(), ...options });
  try {
    await use(app);
  } catch (error) {
    const log = app.logged('').slice(-12).join('\n');
    await app.simulator.kill();
    throw new Error(`${(error as Error).message}\nThe app's log ends:\n${log}`, { cause: error });
  }
  assert.deepEqual(await app.finish(), []);
}

export async function framesFlow(app: Operator) {
  const shown = () => app.ui.surface('preview')?.framesShown ?? 0;
  const before = shown();
  await app.ui.until('frames', () => shown() > before + 1);
}

/** Waits until the newest session runs on this camera. */
export async function runsOn(app: Operator, id: string) {
  await app.ui.until(`camera ${id}`, () => app.logged('session started:').at(-1)?.startsWith(`camera=${id} `));
  await app.ready();
  await framesFlow(app);
}

export function keptFiles(app: Operator) {
  const sandbox = app.machine.service(Sandbox);
  const folder = sandbox.hostPath(`${sandbox.filesDir}/kept-v1`);
  return readdirSync(folder).map((name) => join(folder, name));
}

/** What the app passed in each call of this name. */
export function passed(app: Operator, name: string) {
  return app.machine.calls.recent.filter((call) => call.name === name).map((call) => call.detail);
}

/** Skips time in small steps until `look` holds, so that the app's timers run without the wait. */
export async function skipUntil<T>(app: Operator, what: string, look: () => T) {
  for (let skipped = 0; !look() && skipped < 20_000; skipped += 100) {
    await app.machine.clock.skip(100);
    await app.ui.settle();
  }
  return app.ui.until(what, look);
}
