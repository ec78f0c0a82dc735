import sharp, { type Sharp } from 'sharp';
import type { Corner } from '../../ndk/photoDetector';

export const SIZE = { width: 640, height: 480 };
/** Off centre and askew, so that a wrong turn or flip cannot pass. */
export const CORNERS: Corner[] = [
  [120, 70],
  [350, 40],
  [410, 380],
  [140, 420],
];

/** A printed page on a desk. */
export function deskPhoto({ desk = '#6b4a32', page = true, scale = 1 } = {}): Sharp {
  const lines = Array.from({ length: 18 }, (_, row) => `M${150 + row} ${100 + 16 * row} l${175 + 2 * row} -24`);
  const sheet = `<polygon points="${CORNERS.join(' ')}" fill="#f0efea"/>
    <path d="${lines.join(' ')}" stroke="#555" stroke-width="4" stroke-dasharray="3 1 2 1 4 1 2 5"/>`;
  const svg = `<svg width="${SIZE.width * scale}" height="${SIZE.height * scale}" viewBox="0 0 640 480">
    <rect width="640" height="480" fill="${desk}"/>${page ? sheet : ''}</svg>`;
  return sharp(Buffer.from(svg));
}
