import sharp from 'sharp';
import type { Pixels } from '../core/Pixels';

/** No simulated camera resolves more, and a larger picture would only cost memory. */
const LONGEST_SIDE = 6000;

/** Upright, opaque sRGB. What was transparent becomes white, like the paper under a drawing. */
export async function decodeImage(image: string | Uint8Array): Promise<Pixels> {
  const { data, info } = await sharp(image, { failOn: 'error' })
    .rotate()
    .resize(LONGEST_SIDE, LONGEST_SIDE, { fit: 'inside', withoutEnlargement: true })
    .flatten({ background: 'white' })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}
