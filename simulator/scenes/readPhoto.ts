import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import sharp from 'sharp';
import type { Pixels } from '../core/Pixels';
import { UserError } from '../core/UserError';
import { decodeImage } from './decodeImage';

const MOST_MEGABYTES = 512;
const MOST_MEGAPIXELS = 250;
const SYSTEM_CAUSES = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission was denied'],
]);

export interface Photo {
  /** Smaller than `upright` if the photo is very large. */
  pixels: Pixels;
  upright: { width: number; height: number };
}

/** Judges a file by its content, never by its name. */
export async function readPhoto(file: string): Promise<Photo> {
  try {
    const bytes = await readBytes(file);
    const { autoOrient: upright } = await sharp(bytes, { limitInputPixels: false }).metadata();
    if (upright.width * upright.height > MOST_MEGAPIXELS * 1e6) {
      throw new Error(`${upright.width}x${upright.height} is more than ${MOST_MEGAPIXELS} megapixels`);
    }
    return { pixels: await decodeImage(bytes), upright };
  } catch (error) {
    // Quoted as JSON, so that a line break in the name cannot split the message.
    throw new UserError(`Cannot read ${JSON.stringify(file)}: ${causeOf(error as NodeJS.ErrnoException)}`);
  }
}

/** Given a path, sharp would take brackets in the name for options. */
async function readBytes(file: string): Promise<Buffer> {
  const limit = MOST_MEGABYTES * 1e6;
  // A pipe has no size, so the read is bounded too.
  const bytes = (await stat(file)).size > limit ? undefined : await buffer(createReadStream(file, { end: limit }));
  if (!bytes || bytes.length > limit) {
    throw new Error(`it is larger than ${MOST_MEGABYTES} MB`);
  }
  if (bytes.length === 0) {
    throw new Error('it is empty');
  }
  return bytes;
}

function causeOf({ code = '', message }: NodeJS.ErrnoException): string {
  const cause = /unsupported image format/.test(message) ? 'it is not an image' : message.split('\n')[0];
  return SYSTEM_CAUSES.get(code) ?? cause;
}
