import sharp, { type Sharp } from 'sharp';
import type { Pixels } from '../../core/Pixels';

// Its cache knows a file by name alone, and would show a file's old contents.
sharp.cache(false);

export function fromPixels({ width, height, data }: Pixels): Sharp {
  return sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
}

export async function toPixels(picture: Sharp): Promise<Pixels> {
  const { data, info } = await picture.toColourspace('srgb').ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

/** A copy that is the app's own. Node's buffers are often views of a larger pool. */
export function toArrayBuffer(bytes: Uint8Array): ArrayBuffer {
  return new Uint8Array(bytes).buffer;
}
