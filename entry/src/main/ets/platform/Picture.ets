import { image } from '@kit.ImageKit';
import { util } from '@kit.ArkTS';
import { Extent, fitInside, Orientation } from './Geometry';
import { attemptAsync } from './Log';

/**
 * A PixelMap that is released when its last holder lets go. The model that made it is one holder and each
 * component that shows it is another, so it is never released while on screen.
 */
export class Picture {
  readonly id: string = util.generateRandomUUID();
  readonly pixels: image.PixelMap;
  private holders: number = 1;

  constructor(pixels: image.PixelMap) {
    this.pixels = pixels;
  }

  retain(): Picture {
    this.holders++;
    return this;
  }

  release(): void {
    if (--this.holders === 0) {
      attemptAsync('releasing a picture', () => this.pixels.release());
    }
  }
}

/** Takes over `pixels` and turns them in place. This happens once, before anything shows them. */
export async function orientedPicture(pixels: image.PixelMap, orientation: Orientation): Promise<Picture> {
  const picture = new Picture(pixels);
  try {
    if (orientation.turn !== 0) {
      await pixels.rotate(orientation.turn);
    }
    if (orientation.mirrored) {
      await pixels.flip(true, false);
    }
    return picture;
  } catch (error) {
    picture.release();
    throw error as Error;
  }
}

/** Image Kit names the EXIF orientations in words, and its decoder does not apply them. */
export function orientationFromExif(name: string): Orientation {
  const turns: Record<string, number> = {
    'Bottom-right': 180,
    'Bottom-left': 180,
    'Left-top': 90,
    'Right-top': 90,
    'Right-bottom': 270,
    'Left-bottom': 270,
  };
  return { turn: turns[name] ?? 0, mirrored: ['Top-right', 'Bottom-left', 'Left-top', 'Right-bottom'].includes(name) };
}

/** Decodes encoded bytes, or an open file, upright and no larger than `longestSide`. */
export async function decodePicture(from: ArrayBuffer | number, longestSide: number): Promise<Picture> {
  const source = typeof from === 'number' ? image.createImageSource(from) : image.createImageSource(from);
  if (source === undefined) {
    throw new Error('the data is not an image');
  }
  try {
    const info = await source.getImageInfo();
    const full: Extent = { width: info.size.width, height: info.size.height };
    const side = Math.min(longestSide, Math.max(full.width, full.height));
    const fitted = fitInside(full, { width: side, height: side });
    // A photo without the tag is upright, and the query rejects for it.
    const exif = await source.getImageProperty(image.PropertyKey.ORIENTATION).catch(() => '');
    const pixels = await source.createPixelMap({
      desiredSize: { width: Math.max(1, Math.round(fitted.width)), height: Math.max(1, Math.round(fitted.height)) },
      desiredPixelFormat: image.PixelMapFormat.RGBA_8888,
      editable: true,
    });
    return await orientedPicture(pixels, orientationFromExif(exif));
  } finally {
    await source.release();
  }
}

export async function encodeJpeg(picture: Picture, quality: number): Promise<ArrayBuffer> {
  const packer = image.createImagePacker();
  try {
    return await packer.packToData(picture.pixels, { format: 'image/jpeg', quality });
  } finally {
    await packer.release();
  }
}
