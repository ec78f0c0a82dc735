import { join } from 'node:path';
import sharp from 'sharp';
import type * as libentry from '../../entry/src/main/cpp/types/libentry/Index';
import type { Pixels } from '../../simulator/core/Pixels';
import { UserError } from '../../simulator/core/UserError';
import { buildApp } from '../../simulator/ndk/builds';
import { loadAddon } from '../../simulator/ndk/loadAddon';
import type { Corner } from '../../simulator/ndk/photoDetector';
import { deskScene } from '../../simulator/scenes/desk/deskScene';
import { overlap } from '../detector/overlap';
import type { Row } from './Row';
import { openScanic } from './scanic';

const RGBA = 12;
const LEAST_OVERLAP = 0.9;
/** Enough for the peer's JavaScript and WebAssembly to be fully compiled. */
const WARM_UP_ROUNDS = 20;
const ROUNDS = 41;

/** Processor time of all threads, since ours runs on a worker. */
async function msOf(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** They take turns, so that all meet the same caches and clock speed. */
async function medianMs(works: (() => unknown)[]): Promise<number[]> {
  const times = works.map((): number[] => []);
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const [index, work] of works.entries()) {
      times[index].push(await msOf(work));
    }
  }
  return times.map((each) => each.slice(WARM_UP_ROUNDS).sort((a, b) => a - b)[Math.floor(ROUNDS / 2)]);
}

async function deskPhoto(): Promise<Pixels> {
  const { width, height, data } = (await deskScene()).viewAt(0).pixels;
  const photo = sharp(data, { raw: { width, height, channels: 4 } }).resize(1280, 960);
  return { width: 1280, height: 960, data: await photo.raw().toBuffer() };
}

/** The app's `findPage`, called as the app calls it, against scanic. */
export async function detectionRow(): Promise<Row> {
  const photo = await deskPhoto();
  const peer = await openScanic(photo);
  const native = loadAddon(join(await buildApp(), 'libentry.so')) as typeof libentry;
  const { width, height } = photo;
  const pixels = new Uint8Array(photo.data);
  const ours = async (): Promise<Corner[] | undefined> => {
    const page = await native.findPage(pixels.buffer, { width, height, rowStride: 4 * width, format: RGBA });
    return page?.corners.map(({ x, y }) => [x * width, y * height]);
  };

  console.error('Timing detect...');
  const [ourCorners, theirCorners] = [await ours(), await peer.find()];
  if (!ourCorners || !theirCorners || overlap(ourCorners, theirCorners) < LEAST_OVERLAP) {
    throw new UserError(`detect: our corners differ from those of ${peer.name}`);
  }
  const copy = new Uint8Array(pixels.length);
  const [oursMs, peerMs, copyMs] = await medianMs([ours, peer.find, () => copy.set(pixels)]);
  return { name: 'detect', peer: peer.name, oursMs, peerMs, copyMs };
}
