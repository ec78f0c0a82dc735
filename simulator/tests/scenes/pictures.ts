import sharp from 'sharp';

export const RED = [220, 30, 30];
export const GREEN = [30, 200, 30];
export const BLUE = [30, 30, 220];
export const YELLOW = [230, 220, 30];
export const UPRIGHT = ['red', 'green', 'blue', 'yellow'];

export function paint(width, height, colourAt) {
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let i = 0; i < width * height; i++) {
    data.set(colourAt(i % width, Math.floor(i / width)), 4 * i);
  }
  return { width, height, data };
}

/** Red and green above, blue and yellow below. */
export function quadrants(width, height) {
  return paint(width, height, (x, y) => [RED, GREEN, BLUE, YELLOW][(2 * x < width ? 0 : 1) + (2 * y < height ? 0 : 2)]);
}

export function colourAt({ width, data }, x, y) {
  const at = 4 * (Math.floor(y) * width + Math.floor(x));
  return [...data.subarray(at, at + 3)];
}

export function nameOf(colour) {
  const isNear = (known) => known.every((level, channel) => Math.abs(level - colour[channel]) < 25);
  return UPRIGHT[[RED, GREEN, BLUE, YELLOW].findIndex(isNear)] ?? colour.join();
}

/** The colours near the four corners, in reading order. */
export function corners(pixels) {
  const near = [0.1, 0.9];
  return near.flatMap((y) => near.map((x) => nameOf(colourAt(pixels, x * pixels.width, y * pixels.height))));
}

export function toSharp({ width, height, data }) {
  return sharp(data, { raw: { width, height, channels: 4 } });
}

/** By another program than the one under test. */
export async function turned(pixels, degrees) {
  const { data, info } = await toSharp(pixels).rotate(degrees).raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}
