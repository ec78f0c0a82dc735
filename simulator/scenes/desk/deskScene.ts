import { join } from 'node:path';
import sharp from 'sharp';
import { cached } from '../../core/cache';
import type { Pixels } from '../../core/Pixels';
import { decodeImage } from '../decodeImage';
import type { Scene } from '../Scene';
import { deskDrawing } from './drawing';

const PIXELS_PER_SIDE = 2560;

let picture: Promise<Pixels> | undefined;

async function loadPicture(): Promise<Pixels> {
  const dir = await cached('desk-scene', [__dirname], async (into) => {
    await sharp(Buffer.from(deskDrawing(PIXELS_PER_SIDE)))
      .jpeg({ quality: 95, chromaSubsampling: '4:4:4' })
      .toFile(join(into, 'desk.jpg'));
  });
  return decodeImage(join(dir, 'desk.jpg'));
}

/** A steady hand: a slow drift with a slight tremor on top. */
function handShake(seconds: number, phase: number): number {
  return 0.003 * Math.sin(0.9 * seconds + phase) + 0.0007 * Math.sin((3.1 + phase) * seconds);
}

export async function deskScene(): Promise<Scene> {
  picture ??= loadPicture();
  const pixels = await picture;
  return {
    viewAt: (uptimeMs) => ({ pixels, shiftX: handShake(uptimeMs / 1000, 0.4), shiftY: handShake(uptimeMs / 1300, 2) }),
    close: () => Promise.resolve(),
  };
}
