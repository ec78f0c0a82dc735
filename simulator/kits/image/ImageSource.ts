import type image from '@ohos.multimedia.image';
import sharp, { type Metadata, type Sharp } from 'sharp';
import { sdkEnums } from '../../compiler/sdk';
import type { Machine } from '../../core/Machine';
import { businessError } from '../businessError';
import type { Promised } from '../Promised';
import { notModelled, onlyOptions, standIn } from '../standIn';
import { pixelMapOf, type PixelMap } from './PixelMap';
import { toPixels } from './sharpPixels';

const { PixelMapFormat, PropertyKey } = sdkEnums('api/@ohos.multimedia.image.d.ts') as unknown as typeof image;
const DECODE_FAILED = 62980116;
const NO_SUCH_EXIF = 62980123;
const LARGEST_PIXEL_MAP_BYTES = 600 * 2 ** 20;
const FORMATS = ['jpeg', 'png', 'webp', 'gif'];

/** By EXIF value, from 1. */
const ORIENTATIONS = [
  'Top-left',
  'Top-right',
  'Bottom-right',
  'Bottom-left',
  'Left-top',
  'Right-top',
  'Right-bottom',
  'Left-bottom',
];

/** Decodes the pixels as they are stored: applying the EXIF orientation is the app's job. */
export class ImageSource implements Promised<image.ImageSource, 'release'> {
  private released = false;
  private readonly letGo: () => void;

  constructor(
    private readonly machine: Machine,
    private readonly encoded: Uint8Array | string,
  ) {
    this.letGo = machine.ledger.take('image.ImageSource');
  }

  async getImageInfo(): Promise<Pick<image.ImageInfo, 'size' | 'mimeType'>> {
    const { width, height, format } = await this.header('getImageInfo');
    return standIn(this.machine, 'image.ImageInfo', { size: { width, height }, mimeType: `image/${format}` });
  }

  async getImageProperty(key: image.PropertyKey, options: image.ImagePropertyOptions = {}): Promise<string> {
    if (key !== PropertyKey.ORIENTATION) {
      throw notModelled(this.machine, `the image property ${key}`);
    }
    const { orientation = 0 } = await this.header('getImageProperty');
    const value = ORIENTATIONS[orientation - 1] ?? options.defaultValue;
    if (!value) {
      throw businessError(NO_SUCH_EXIF, 'The image does not support EXIF decoding');
    }
    return value;
  }

  /** `desiredSize` is the size after `rotate`, and stretches the picture if its shape differs. */
  async createPixelMap(options: image.DecodingOptions = {}): Promise<PixelMap> {
    const { desiredSize, rotate = 0, desiredPixelFormat = PixelMapFormat.RGBA_8888 } = options;
    onlyOptions(this.machine, 'DecodingOptions', options, ['desiredSize', 'rotate', 'desiredPixelFormat', 'editable']);
    if (desiredPixelFormat !== PixelMapFormat.RGBA_8888) {
      throw notModelled(this.machine, 'decoding to a format other than RGBA_8888');
    }
    const header = await this.header('createPixelMap');
    const bytes = 4 * pixelsDecoded(header, desiredSize);
    this.machine.calls.enter('image.decoderMemory', businessError, bytes);
    if (bytes > LARGEST_PIXEL_MAP_BYTES) {
      failDecoding();
    }
    const picture = rotate === 0 ? this.open() : this.open().rotate(rotate);
    if (desiredSize && desiredSize.width >= 1 && desiredSize.height >= 1) {
      picture.resize(Math.trunc(desiredSize.width), Math.trunc(desiredSize.height), { fit: 'fill' });
    }
    return pixelMapOf(this.machine, await toPixels(picture).catch(failDecoding), header.hasAlpha);
  }

  async release(): Promise<void> {
    this.released = true;
    this.letGo();
    await this.machine.calls.enterAsync('image.ImageSource.release', businessError);
  }

  private async header(method: string): Promise<Metadata> {
    if (this.released) {
      throw this.machine.ledger.violation(`ImageSource.${method} was called on a released ImageSource`);
    }
    await this.machine.calls.enterAsync(`image.ImageSource.${method}`, businessError);
    const header = await this.open().metadata().catch(failDecoding);
    return FORMATS.includes(header.format) ? header : failDecoding();
  }

  /** Like the platform's decoder, it passes over the oddities that it can, but not a file that ends early. */
  private open(): Sharp {
    return sharp(this.encoded, { failOn: 'truncated', limitInputPixels: false });
  }
}

/** Only JPEG, in eighths, and WebP shrink while they are decoded. The rest are decoded whole and then scaled. */
function pixelsDecoded({ width, height, format }: Metadata, desired: image.Size | undefined): number {
  const wanted = desired ? Math.min(1, Math.max(desired.width / width, desired.height / height)) : 1;
  const scale = format === 'webp' ? wanted : format === 'jpeg' ? Math.max(1, Math.round(wanted * 8)) / 8 : 1;
  return Math.ceil(width * scale) * Math.ceil(height * scale);
}

function failDecoding(): never {
  throw businessError(DECODE_FAILED, 'Failed to decode the image');
}
