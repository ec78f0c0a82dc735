// scanic is written for browsers, and shrinks a photo on a canvas. Here it is handed the photo already shrunk, so its
// time leaves out a step that ours includes.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { cached } from '../../simulator/core/cache';
import type { Pixels } from '../../simulator/core/Pixels';
import { UserError } from '../../simulator/core/UserError';
import type { Corner } from '../../simulator/ndk/photoDetector';
import { runProgram } from '../checks/runProgram';

const VERSIONS = { scanic: '1.6.0', 'scanic-ml': '0.2.0' };
const MODEL_FILE = 'dist/doccornernet_lean.ort';
const MODEL_SIDE = 224;
const MODEL_MEANS = [0.485, 0.456, 0.406];
const MODEL_SPREADS = [0.229, 0.224, 0.225];
const CLASSICAL_WIDTH = 800;
const CORNERS = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'];

export interface PeerDetector {
  name: string;
  find: () => Promise<Corner[] | undefined>;
}

interface Scanic {
  scanDocument(image: Pixels, options: object): Promise<{ corners: Record<string, { x: number; y: number }> | null }>;
}

/** The neural detector if its model can be had, and otherwise the classical one, under its own name. */
export async function openScanic(photo: Pixels): Promise<PeerDetector> {
  const scanic = (await import(pathToFileURL(join(await installed('scanic'), 'dist/scanic.js')).href)) as Scanic;
  const given = process.env.TWINLENS_SCANIC_ML;
  if (given && !existsSync(join(given, MODEL_FILE))) {
    throw new UserError(`TWINLENS_SCANIC_ML must be a copy of the package scanic-ml, but has no ${MODEL_FILE}`);
  }
  const model = given
    ? resolve(given)
    : await installed('scanic-ml').catch((error: Error) => {
        console.error(`${error.message}. The peer for detect is scanic's classical detector, not its neural one.`);
      });
  return model ? neural(scanic, photo, model) : classical(scanic, photo);
}

async function installed(name: keyof typeof VERSIONS): Promise<string> {
  const dir = await cached(`peer-${name}`, [__filename], async (prefix) => {
    console.error(`Installing the npm package ${name} into the cache`);
    const options = ['--global=false', '--prefix', prefix, '--ignore-scripts', '--no-audit', '--no-fund'];
    const { passed, stderr } = await runProgram('npm', ['install', `${name}@${VERSIONS[name]}`, ...options], prefix);
    if (!passed) {
      throw new UserError(`npm could not install ${name} (${/\bcode (\w+)/.exec(stderr)?.[1] ?? 'no cause given'})`);
    }
  });
  return join(dir, 'node_modules', name);
}

async function shrunk({ width, height, data }: Pixels, toWidth: number, toHeight: number): Promise<Pixels> {
  const image = sharp(data, { raw: { width, height, channels: 4 } }).resize(toWidth, toHeight, { fit: 'fill' });
  return { width: toWidth, height: toHeight, data: await image.raw().toBuffer() };
}

function finder(scanic: Scanic, image: Pixels, options: object, scale: number): PeerDetector['find'] {
  return async () => {
    const { corners } = await scanic.scanDocument(image, { mode: 'detect', ...options });
    return corners ? CORNERS.map((name) => [corners[name].x * scale, corners[name].y * scale]) : undefined;
  };
}

async function neural(scanic: Scanic, photo: Pixels, modelDir: string): Promise<PeerDetector> {
  const { data } = await shrunk(photo, MODEL_SIDE, MODEL_SIDE);
  const inputData = Float32Array.from({ length: 3 * MODEL_SIDE ** 2 }, (_, at) => {
    const channel = at % 3;
    return (data[4 * Math.floor(at / 3) + channel] / 255 - MODEL_MEANS[channel]) / MODEL_SPREADS[channel];
  });
  // With the model's bytes and a local folder for the runtime, it fetches nothing.
  const assetBaseUrl = pathToFileURL(join(modelDir, 'dist/')).href;
  const ml = { inputData, assetBaseUrl, modelBytes: readFileSync(join(modelDir, MODEL_FILE)), numThreads: 1 };
  return { name: `scanic ${VERSIONS.scanic} neural`, find: finder(scanic, photo, { detector: 'ml', ml }, 1) };
}

async function classical(scanic: Scanic, photo: Pixels): Promise<PeerDetector> {
  const scale = photo.width / CLASSICAL_WIDTH;
  const small = await shrunk(photo, CLASSICAL_WIDTH, photo.height / scale);
  const context = {
    putImageData() {},
    drawImage() {},
    getImageData: () => ({ data: new Uint8ClampedArray(small.data) }),
  };
  Object.assign(globalThis, {
    OffscreenCanvas: class {
      getContext = (): object => context;
    },
  });
  return {
    name: `scanic ${VERSIONS.scanic} classical (scanic-ml, the neural model, could not be installed)`,
    find: finder(scanic, small, {}, scale),
  };
}
