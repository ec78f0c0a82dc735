import { fileIo } from '@kit.CoreFileKit';
import { image } from '@kit.ImageKit';
import { FrameGeometry } from 'libentry.so';
import { withFile } from '../platform/Files';
import { area, Extent, Orientation } from '../platform/Geometry';
import { attemptAsync } from '../platform/Log';
import { orientationFromExif } from '../platform/Picture';
import { DocumentError } from './Problem';

export const MOST_BYTES = 250e6;
export const MOST_PIXELS = 250e6;
/** Image Kit shrinks a JPEG as it decodes it. Anything else it may decode whole, into at most 600 MB. */
export const MOST_PIXELS_DECODED_WHOLE = 120e6;
/** Twice what A4 needs at 300 dpi, and 68 MB, which a 32-bit process can spare. */
const MOST_WORKING_PIXELS = 17e6;
const LONGEST_WORKING_SIDE = 16384;
const RGBA = 12;

/** Premultiplied RGBA, lying as it is stored. */
export interface DecodedPhoto {
  pixels: ArrayBuffer;
  geometry: FrameGeometry;
  orientation: Orientation;
}

/** The largest size within the limits. It goes in eighths while it can, since a JPEG decodes straight to those. */
export function workingSize(full: Extent): Extent {
  const most = Math.min(
    1,
    Math.sqrt(MOST_WORKING_PIXELS / area(full)),
    LONGEST_WORKING_SIDE / Math.max(full.width, full.height),
  );
  const scale = Math.floor(most * 8) / 8 || most;
  return { width: Math.ceil(full.width * scale), height: Math.ceil(full.height * scale) };
}

/** Reads the header alone, and refuses what is not an image or is past a limit. */
async function withImage<T>(fd: number, use: (source: image.ImageSource, size: Extent) => Promise<T>): Promise<T> {
  if ((await fileIo.stat(fd)).size > MOST_BYTES) {
    throw new DocumentError('tooManyBytes');
  }
  const source: image.ImageSource | undefined = image.createImageSource(fd);
  if (source === undefined) {
    throw new DocumentError('notAnImage');
  }
  try {
    const info = await attemptAsync('reading an image header', () => source.getImageInfo());
    if (info === undefined || info.size.width * info.size.height <= 0) {
      throw new DocumentError('notAnImage');
    }
    const size: Extent = { width: info.size.width, height: info.size.height };
    if (area(size) > (info.mimeType === 'image/jpeg' ? MOST_PIXELS : MOST_PIXELS_DECODED_WHOLE)) {
      throw new DocumentError('tooManyPixels');
    }
    return await use(source, size);
  } finally {
    await source.release();
  }
}

export async function checkPhoto(pathOrUri: string): Promise<void> {
  await withFile(pathOrUri, fileIo.OpenMode.READ_ONLY, (fd) => withImage<void>(fd, () => Promise.resolve()));
}

async function decode(source: image.ImageSource, full: Extent): Promise<DecodedPhoto> {
  // A photo without the tag is upright, and the query rejects for it.
  const exif = await source.getImageProperty(image.PropertyKey.ORIENTATION).catch(() => '');
  const wanted = workingSize(full);
  const options: image.DecodingOptions = {
    desiredSize: { width: wanted.width, height: wanted.height },
    desiredPixelFormat: image.PixelMapFormat.RGBA_8888,
  };
  const decoded: image.PixelMap | undefined = await attemptAsync('decoding a photo', () =>
    source.createPixelMap(options),
  );
  if (decoded === undefined) {
    throw new DocumentError('damagedImage');
  }
  try {
    const size = (await decoded.getImageInfo()).size;
    const pixels = new ArrayBuffer(size.width * size.height * 4);
    await decoded.readPixelsToBuffer(pixels);
    const geometry: FrameGeometry = { width: size.width, height: size.height, rowStride: size.width * 4, format: RGBA };
    return { pixels, geometry, orientation: orientationFromExif(exif) };
  } finally {
    await decoded.release();
  }
}

export function decodePhoto(path: string): Promise<DecodedPhoto> {
  return withFile(path, fileIo.OpenMode.READ_ONLY, (fd) => withImage(fd, decode));
}
