import { constants } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import sharp from 'sharp';
import type { Pixels } from '../core/Pixels';
import { UserError } from '../core/UserError';
import { decodeImage } from './decodeImage';
import { deskScene } from './desk/deskScene';
import { probeVideo } from './probeVideo';
import type { Scene } from './Scene';
import { VideoScene } from './VideoScene';

export { PushedScene } from './PushedScene';

export const DEFAULT_SCENE = 'A page on a desk';

export function stillScene(pixels: Pixels): Scene {
  return { viewAt: () => ({ pixels, shiftX: 0, shiftY: 0 }), close: () => Promise.resolve() };
}

function unreadable(file: string, reason: string): UserError {
  return new UserError(`Cannot read the scene ${JSON.stringify(file)}: ${reason}`);
}

async function checkReadable(file: string): Promise<void> {
  try {
    await access(file, constants.R_OK);
  } catch (error) {
    throw unreadable(file, (error as NodeJS.ErrnoException).code === 'EACCES' ? 'permission denied' : 'no such file');
  }
  if (!(await stat(file)).isFile()) {
    throw unreadable(file, 'it is not a file');
  }
}

async function isStillImage(file: string): Promise<boolean> {
  try {
    const { format, pages = 1 } = await sharp(file).metadata();
    return format !== 'gif' || pages === 1;
  } catch {
    return false;
  }
}

/** An image or a video. Without a file, a printed page on a desk. */
export async function openScene(file?: string): Promise<Scene> {
  if (file === undefined) {
    return deskScene();
  }
  await checkReadable(file);
  if (await isStillImage(file)) {
    return decodeImage(file).then(stillScene, () => Promise.reject(unreadable(file, 'the image is damaged')));
  }
  const video = await probeVideo(file);
  const scene = video && (await VideoScene.open(video));
  if (!scene) {
    throw unreadable(file, 'it is not an image or a video');
  }
  return scene;
}
