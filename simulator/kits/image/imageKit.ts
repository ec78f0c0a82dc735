import { statSync } from 'node:fs';
import type image from '@ohos.multimedia.image';
import { sdkEnums } from '../../compiler/sdk';
import type { Machine } from '../../core/Machine';
import { BAD_PARAMETER, businessError } from '../businessError';
import { OpenFiles } from '../files/OpenFiles';
import { Sandbox } from '../files/Sandbox';
import { moduleStandIn, notModelled, onlyOptions, standIn } from '../standIn';
import { ImagePacker } from './ImagePacker';
import { ImageReceiver } from './ImageReceiver';
import { ImageSource } from './ImageSource';
import { pixelMapOf, type PixelMap } from './PixelMap';
import { fromPixels, toPixels } from './sharpPixels';

const { ImageFormat, ComponentType, PixelMapFormat } = sdkEnums(
  'api/@ohos.multimedia.image.d.ts',
) as unknown as typeof image;
const INVALID_PARAMETER = 62980115;

function createImageReceiver(machine: Machine, format: number, capacity: number): ImageReceiver {
  machine.calls.enter('image.createImageReceiver', businessError);
  if (![ImageFormat.JPEG, ComponentType.JPEG].includes(format)) {
    throw businessError(BAD_PARAMETER, 'Invalid type');
  }
  return standIn(machine, 'image.ImageReceiver', new ImageReceiver(machine, capacity));
}

/** The bytes, or the host's path of a file, which is read only as far as each call needs. */
function encodedImage(machine: Machine, from: ArrayBuffer | number | string): Uint8Array | string | undefined {
  try {
    if (typeof from === 'object') {
      return new Uint8Array(from).slice();
    }
    const path =
      typeof from === 'number'
        ? machine.service(OpenFiles).get(from).hostPath
        : machine.service(Sandbox).hostPath(from);
    return statSync(path).size > 0 ? path : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined, with no error, when there is nothing to read. */
function createImageSource(machine: Machine, from: ArrayBuffer | number | string): ImageSource | undefined {
  machine.calls.enter('image.createImageSource', businessError);
  const encoded = encodedImage(machine, from);
  return encoded?.length ? standIn(machine, 'image.ImageSource', new ImageSource(machine, encoded)) : undefined;
}

/** A part of the last buffer as the camera wrote it, without the surface's rotation and mirroring. */
async function createPixelMapFromSurface(machine: Machine, surfaceId: string, region: image.Region): Promise<PixelMap> {
  await machine.calls.enterAsync('image.createPixelMapFromSurface', Number, region);
  const frame = machine.surfaces.find(surfaceId)?.latest;
  const [left, top, width, height] = [region.x, region.y, region.size.width, region.size.height].map(Math.trunc);
  const isSound = left >= 0 && top >= 0 && width > 0 && height > 0;
  if (!frame || !isSound || left + width > frame.width || top + height > frame.height) {
    return Promise.reject(INVALID_PARAMETER);
  }
  const whole = { width: frame.width, height: frame.height, data: await frame.rgba(frame.width, frame.height) };
  return pixelMapOf(machine, await toPixels(fromPixels(whole).extract({ left, top, width, height })));
}

/** The buffer is taken to be BGRA unless `srcPixelFormat` says otherwise, whatever `pixelFormat` is. */
async function createPixelMap(
  machine: Machine,
  colours: ArrayBuffer,
  options: image.InitializationOptions,
): Promise<PixelMap> {
  onlyOptions(machine, 'InitializationOptions', options, ['size', 'srcPixelFormat', 'pixelFormat', 'editable']);
  const { RGBA_8888, BGRA_8888 } = PixelMapFormat;
  const { size, srcPixelFormat = BGRA_8888, pixelFormat = RGBA_8888 } = options;
  if (pixelFormat !== RGBA_8888 || (srcPixelFormat !== RGBA_8888 && srcPixelFormat !== BGRA_8888)) {
    throw notModelled(machine, 'createPixelMap with formats other than RGBA_8888 and BGRA_8888');
  }
  await machine.calls.enterAsync('image.createPixelMap', Number, size);
  const bytes = size.width * size.height * 4;
  if (!(size.width >= 1 && size.height >= 1 && colours.byteLength >= bytes)) {
    return Promise.reject(INVALID_PARAMETER);
  }
  const data = new Uint8Array(colours.slice(0, bytes));
  for (let at = 0; srcPixelFormat === BGRA_8888 && at < bytes; at += 4) {
    [data[at], data[at + 2]] = [data[at + 2], data[at]];
  }
  return pixelMapOf(machine, { width: size.width, height: size.height, data });
}

export function imageKit(machine: Machine): object {
  return {
    image: moduleStandIn(machine, '@ohos.multimedia.image', {
      // The stream's profile sets the real size and format, so the size given here means nothing.
      createImageReceiver: (_size: image.Size, format: number, capacity: number) =>
        createImageReceiver(machine, format, capacity),
      createImageSource: (from: ArrayBuffer | number | string) => createImageSource(machine, from),
      createImagePacker: () => standIn(machine, 'image.ImagePacker', new ImagePacker(machine)),
      createPixelMap: (colours: ArrayBuffer, options: image.InitializationOptions) =>
        createPixelMap(machine, colours, options),
      createPixelMapFromSurface: (surfaceId: string, region: image.Region) =>
        createPixelMapFromSurface(machine, surfaceId, region),
    }),
  };
}
