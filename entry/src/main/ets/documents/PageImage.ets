import { image } from '@kit.ImageKit';
import { Bitmap, CleanedPage, cleanPage, findPage, FoundPage, isFlatPage, PageFilter } from 'libentry.so';
import { Point, turned } from '../platform/Geometry';
import { encodeJpeg, Picture } from '../platform/Picture';
import { isOutline, storedCorners, uprightCorners, wholePhoto } from './Corners';
import { Quality } from './DocumentRecord';
import { DecodedPhoto } from './PhotoFile';

interface Recipe {
  pixels: number;
  /** One bit has no greys to smooth an outline with, so it needs more pixels. */
  bilevelPixels: number;
  /** Tried in turn until the page is within `bytes`. The last is the least that leaves small print clear. */
  jpegQualities: number[];
  bytes: number;
}

/** An A4 page gets 150, 200 or 300 dpi, and at one bit 200, 300 or 400. */
const RECIPES: Record<Quality, Recipe> = {
  'small': { pixels: 2.18e6, bilevelPixels: 3.87e6, jpegQualities: [50, 35, 25], bytes: 130e3 },
  'standard': { pixels: 3.87e6, bilevelPixels: 8.7e6, jpegQualities: [75, 55, 40, 30], bytes: 300e3 },
  'best': { pixels: 8.7e6, bilevelPixels: 15.5e6, jpegQualities: [88], bytes: Infinity },
};
const THUMBNAIL: Recipe = { pixels: 0, bilevelPixels: 0, jpegQualities: [80], bytes: Infinity };

/** Encoded files. */
export interface PageImage {
  page: ArrayBuffer;
  thumbnail: ArrayBuffer;
}

/** The whole photo, if it shows no page or is one itself. */
export async function findCorners(photo: DecodedPhoto): Promise<Point[]> {
  const finding: Promise<FoundPage | undefined> = findPage(photo.pixels, photo.geometry);
  const found = await finding;
  if (found === undefined) {
    return wholePhoto();
  }
  const flat: Promise<boolean> = isFlatPage(photo.pixels, photo.geometry, found.corners);
  if (await flat) {
    return wholePhoto();
  }
  const upright = turned({ width: photo.geometry.width, height: photo.geometry.height }, photo.orientation.turn);
  const corners = uprightCorners(found.corners, photo.orientation, upright.width / upright.height);
  return isOutline(corners) ? corners : wholePhoto();
}

async function jpegOf(bitmap: Bitmap, recipe: Recipe): Promise<ArrayBuffer> {
  const picture = new Picture(
    await image.createPixelMap(bitmap.bytes, {
      size: { width: bitmap.width, height: bitmap.height },
      // Without this the bytes are taken for BGRA, whatever `pixelFormat` says.
      srcPixelFormat: image.PixelMapFormat.RGBA_8888,
      pixelFormat: image.PixelMapFormat.RGBA_8888,
    }),
  );
  try {
    let jpeg = await encodeJpeg(picture, recipe.jpegQualities[0]);
    for (let next = 1; next < recipe.jpegQualities.length && jpeg.byteLength > recipe.bytes; next++) {
      jpeg = await encodeJpeg(picture, recipe.jpegQualities[next]);
    }
    return jpeg;
  } finally {
    picture.release();
  }
}

export async function renderPage(
  photo: DecodedPhoto,
  corners: Point[],
  filter: PageFilter,
  quality: Quality,
): Promise<PageImage> {
  const recipe = RECIPES[quality];
  // The photo is never turned or flipped itself: the order of the corners does both, in the one resampling.
  const cleaning: Promise<CleanedPage> = cleanPage(photo.pixels, photo.geometry, {
    corners: storedCorners(corners, photo.orientation),
    filter,
    mostPixels: filter === 'bilevel' ? recipe.bilevelPixels : recipe.pixels,
  });
  const cleaned = await cleaning;
  return {
    page: filter === 'bilevel' ? cleaned.page.bytes : await jpegOf(cleaned.page, recipe),
    thumbnail: await jpegOf(cleaned.thumbnail, THUMBNAIL),
  };
}
