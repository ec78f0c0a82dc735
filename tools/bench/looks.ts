import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import type * as libentry from '../../entry/src/main/cpp/types/libentry/Index';
import type { Machine } from '../../simulator/core/Machine';
import { ScreenSurface } from '../../simulator/core/Surfaces';
import { fromPixels } from '../../simulator/kits/image/sharpPixels';
import { loadNative } from '../../simulator/ndk/loadNative';
import { Simulator } from '../../simulator/Simulator';

type Native = typeof libentry;

const SECONDS = 10;
const PHOTO = { width: 4000, height: 3000 };
const RUNS = 5;

const rounded = (value: number): number => Math.round(value * 10) / 10;
const median = (values: number[]): number => rounded(values.sort((a, b) => a - b)[values.length >> 1]);

/** At the sizes that they have on `phone`. The level is kept moving, as a hand would. */
async function measureRates(machine: Machine, native: Native): Promise<void> {
  const surfaceId = (): string => machine.surfaces.add(new ScreenSurface());
  const scopes = {
    histogram: new native.LumaScope(surfaceId(), { width: 312, height: 130 }, 'histogram'),
    level: new native.LevelScope(surfaceId(), { width: 572, height: 572 }, 0),
  };
  const hand = setInterval(() => scopes.level.aim(20 * Math.sin(performance.now() / 200)), 50);
  await delay(500);
  const [startMs, before] = [performance.now(), Object.values(scopes).map((scope) => scope.pace())];
  await delay(SECONDS * 1000);
  const seconds = (performance.now() - startMs) / 1000;
  const after = Object.values(scopes).map((scope) => scope.pace());
  clearInterval(hand);
  Object.entries(scopes).forEach(([surface, scope], index) => {
    const hertz = rounded((after[index].drawn - before[index].drawn) / seconds);
    console.log(JSON.stringify({ surface, hertz, dropped: after[index].dropped - before[index].dropped }));
    scope.release();
  });
}

function megabytes(field: 'VmRSS' | 'VmHWM'): number {
  return (Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync('/proc/self/status', 'utf8'))?.[1]) * 1024) / 1e6;
}

/** Decoding, the look and encoding, as Looks mode does them. */
async function measureLook(machine: Machine, native: Native): Promise<void> {
  const scene = fromPixels(machine.scene.viewAt(0).pixels);
  const jpeg = new Uint8Array(await scene.resize(PHOTO).jpeg({ quality: 95, optimiseCoding: false }).toBuffer()).buffer;
  const runs = { wallMs: [] as number[], cpuMs: [] as number[], peakMB: [] as number[] };
  for (let run = 0; run < RUNS; run++) {
    // Resets the kernel's record of the peak.
    writeFileSync('/proc/self/clear_refs', '5');
    const [residentMB, startMs, startCpu] = [megabytes('VmRSS'), performance.now(), process.cpuUsage()];
    await native.developJpeg(jpeg, { table: native.builtInLook('film'), strength: 1, quality: 95, longestSide: 0 });
    const { user, system } = process.cpuUsage(startCpu);
    runs.wallMs.push(performance.now() - startMs);
    runs.cpuMs.push((user + system) / 1000);
    runs.peakMB.push(megabytes('VmHWM') - residentMB);
  }
  const sizes = { decodedMB: (PHOTO.width * PHOTO.height * 4) / 1e6, jpegMB: rounded(jpeg.byteLength / 1e6) };
  const peakMB = rounded(Math.max(...runs.peakMB));
  console.log(
    JSON.stringify({ look: 'film', wallMs: median(runs.wallMs), cpuMs: median(runs.cpuMs), peakMB, ...sizes }),
  );
}

/** `node bin/tool.js bench/looks`: the rates of two scopes that run together, and a look on 12 megapixels. */
export async function main(): Promise<string[]> {
  const simulator = await Simulator.install({ device: 'phone' });
  const { machine } = simulator;
  const native = (await loadNative(machine)) as Native;
  await measureRates(machine, native);
  await measureLook(machine, native);
  const leaks = machine.ledger.holdings();
  await simulator.kill();
  return leaks;
}
