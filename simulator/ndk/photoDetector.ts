import { join } from 'node:path';
import type * as libentry from '../../entry/src/main/cpp/types/libentry/Index';
import { readPhoto } from '../scenes/readPhoto';
import { buildApp } from './builds';
import { loadAddon } from './loadAddon';

const RGBA = 12;

export type Corner = [x: number, y: number];

export interface Detection {
  /** Clockwise, in the upright photo's pixels. */
  corners: Corner[] | undefined;
  /** Of the detector alone, without decoding. */
  ms: number;
}

/** Node gives a library's exports only to the first load of its file. */
let loaded: typeof libentry | undefined;

/** The app's own `findPage`, for files, without booting the app. A file that cannot be read is a UserError. */
export async function openPhotoDetector(): Promise<(file: string) => Promise<Detection>> {
  const buildDir = await buildApp();
  const native = (loaded ??= loadAddon(join(buildDir, 'libentry.so')) as typeof libentry);
  return async (file) => {
    const { pixels, upright } = await readPhoto(file);
    const { width, height } = pixels;
    const buffer = new Uint8Array(pixels.data).buffer;
    const start = performance.now();
    const page = await native.findPage(buffer, { width, height, rowStride: 4 * width, format: RGBA });
    const ms = performance.now() - start;
    return { corners: page?.corners.map(({ x, y }) => [x * upright.width, y * upright.height]), ms };
  };
}
