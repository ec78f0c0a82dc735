import { copyFile, mkdtemp, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Machine } from '../core/Machine';
import { buildApp } from './builds';
import { loadAddon } from './loadAddon';
import { loadSensor } from './sensor';
import type { Bridge } from './services/Bridge';
import { HostLibraries } from './services/HostLibraries';
import { watchExports } from './watchExports';

/** Gives the exports of the app's libentry.so, building it first if its sources have changed. */
export async function loadNative(machine: Machine): Promise<object> {
  // The sensor is built now so that a cold start does not spend the app's first-frame timeout on it.
  const [buildDir] = await Promise.all([buildApp(machine.projectDir), loadSensor()]);
  // The loader shares a file that it has seen before. A copy has globals of its own, as a new process would.
  const copyDir = await mkdtemp(join(buildDir, 'boot-'));
  try {
    const libraries = (await readdir(buildDir)).filter((name) => name.endsWith('.so'));
    await Promise.all(libraries.map((name) => copyFile(join(buildDir, name), join(copyDir, name))));
    machine.service(HostLibraries).connect(loadAddon(join(copyDir, 'libhost.so')) as Bridge);
    return watchExports(machine, loadAddon(join(copyDir, 'libentry.so')));
  } finally {
    await rm(copyDir, { recursive: true });
  }
}
