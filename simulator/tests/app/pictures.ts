import sharp from 'sharp';
import type { Operator } from '../../cli/Operator';
import { PIXELS, type Pixels } from '../../core/Pixels';
import { stillScene } from '../../scenes/openScene';

const COLOURS = {
  red: [200, 40, 40],
  green: [40, 200, 40],
  blue: [40, 40, 200],
  yellow: [200, 200, 40],
  white: [235, 235, 235],
  black: [10, 10, 10],
};
export type Colour = keyof typeof COLOURS;

/** Top left, top right, bottom left, bottom right. */
export const UPRIGHT: Colour[] = ['red', 'green', 'blue', 'yellow'];
export const MIRRORED: Colour[] = ['green', 'red', 'yellow', 'blue'];

/** A square scene; `colourAt` gets coordinates from -0.5 to 0.5. */
export function painted(colourAt: (x: number, y: number) => Colour, side = 400) {
  const data = new Uint8Array(side * side * 4).fill(255);
  const centred = (step: number) => (step + 0.5) / side - 0.5;
  for (let index = 0; index < side * side; index++) {
    const colour = COLOURS[colourAt(centred(index % side), centred(Math.floor(index / side)))];
    for (let channel = 0; channel < 3; channel++) {
      data[index * 4 + channel] = colour[channel];
    }
  }
  return stillScene({ width: side, height: side, data });
}

export const quadrants = () => painted((x, y) => UPRIGHT[Number(x > 0) + 2 * Number(y > 0)]);
export const plain = (colour: Colour) => painted(() => colour, 16);
export const circle = (radius = 0.1) => painted((x, y) => (Math.hypot(x, y) < radius ? 'white' : 'black'), 800);

/** As any viewer shows the file: with its EXIF orientation applied. */
export async function decoded(file: string | Buffer): Promise<Pixels> {
  const { data, info } = await sharp(file).rotate().ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

export function colourAt({ width, height, data }: Pixels, x: number, y: number) {
  const start = (Math.floor(y * height) * width + Math.floor(x * width)) * 4;
  const distance = (name: Colour) =>
    Math.hypot(...COLOURS[name].map((level, channel) => level - data[start + channel]));
  return (Object.keys(COLOURS) as Colour[]).sort((a, b) => distance(a) - distance(b))[0];
}

export function corners(pixels: Pixels) {
  return [0.2, 0.8].flatMap((y) => [0.2, 0.8].map((x) => colourAt(pixels, x, y)));
}

export function meanLevel({ data }: Pixels) {
  return data.reduce((sum, level, index) => sum + (index % 4 < 3 ? level : 0), 0) / (data.length * 0.75);
}

/** The width and height of the bright shape in the middle. */
export function brightExtent({ width, height, data }: Pixels) {
  const brightness = (x: number, y: number) => (data[(y * width + x) * 4 + 1] - 10) / 225;
  const sum = (length: number, at: (step: number) => number) =>
    Array.from({ length }, (_, step) => at(step)).reduce((a, b) => a + b);
  return {
    width: sum(width, (x) => brightness(x, height >> 1)),
    height: sum(height, (y) => brightness(width >> 1, y)),
  };
}

/** The viewfinder as the screen shows it, at two pixels to the vp. */
export async function onScreen(app: Operator, id = 'preview'): Promise<Pixels> {
  const frame = await app.ui.until('a frame', () => app.ui.surface(id)?.latest);
  const node = app.ui.find(id)!;
  const raw = { width: frame.width, height: frame.height, channels: 4 as const };
  const turned = await sharp(await frame.rgba(raw.width, raw.height), { raw })
    .rotate(frame.rotation)
    .png()
    .toBuffer();
  const mirrored = await sharp(turned).flop(frame.mirrored).toBuffer();
  const angle = node.lineage.reduce((sum, each) => sum + (each.attributes.rotate?.angle ?? 0), 0);
  const placed = await sharp(mirrored).rotate(angle).toBuffer();
  const { width, height } = node.bounds;
  return decoded(
    await sharp(placed)
      .resize(Math.round(width * 2), Math.round(height * 2), { fit: 'fill' })
      .toBuffer(),
  );
}

/** The PixelMap that is shown inside a node. */
export function pictureIn(app: Operator, id: string): Pixels | undefined {
  const sources = app.ui.find(id)?.drawnNodes.map((node) => (node as { source?: Record<symbol, Pixels> }).source);
  return sources?.map((source) => source?.[PIXELS]).find(Boolean);
}
