import type { Pixels } from '../core/Pixels';
import type { Frame, PixelFormat } from '../core/Surfaces';
import type { QuarterTurn } from '../core/World';
import { type Encoding, loadSensor, type Projection } from '../ndk/sensor';
import { fieldOfView, type Optics, quarterTurn, type Size, turnedSize, turnedVector, uprightRotation } from './framing';
import { RecentResults } from './RecentResults';
import type { SceneView } from './Scene';

export type { Optics } from './framing';

export interface Stream extends Size {
  format: PixelFormat;
  /** Rows are padded to a multiple of this many bytes. */
  rowAlign: number;
  timestampNs: number;
  /** Passed on as the frame's metadata. */
  rotation: QuarterTurn;
  mirrored: boolean;
}

type Layout = Omit<Encoding, 'left' | 'top'>;

const BYTES_PER_PIXEL: Partial<Record<PixelFormat, number>> = { RGBA: 4, NV21: 1, P010: 2, P010_CRCB: 2 };
/** Margins for hand shake grow in steps of this fraction of the scene, so that one plate serves many frames. */
const MARGIN_STEP = 0.01;

const plates = new RecentResults<Pixels>();
const steadyFrames = new RecentResults<Uint8Array>();

function byteLengthOf({ height, format, strideBytes }: Layout): number {
  return strideBytes * (height + (format === 'RGBA' ? 0 : Math.ceil(height / 2)));
}

async function project(scene: Pixels, projection: Projection, { width, height }: Size): Promise<Pixels> {
  const out = { width, height, data: new Uint8Array(width * height * 4) };
  await (await loadSensor()).project(scene, projection, out);
  return out;
}

/** Resamples the scene once, with a margin, onto a plate. Hand shake then only moves a window over that plate. */
async function expose(view: SceneView, optics: Optics, stream: Size, layout: Layout, out: Uint8Array): Promise<void> {
  const { pixels, shiftX, shiftY } = view;
  const rotation = quarterTurn(-uprightRotation(optics));
  const field = fieldOfView(pixels, optics, stream);
  const upright = turnedSize(layout, rotation);
  const [scaleX, scaleY] = [upright.width / field.width, upright.height / field.height];
  const reach = Math.ceil(Math.max(Math.abs(shiftX), Math.abs(shiftY)) / MARGIN_STEP) * MARGIN_STEP;
  const margin = Math.ceil(reach * Math.max(pixels.width * scaleX, pixels.height * scaleY));
  const projection = {
    left: field.left - margin / scaleX,
    top: field.top - margin / scaleY,
    width: field.width + (2 * margin) / scaleX,
    height: field.height + (2 * margin) / scaleY,
    rotation,
    mirrored: false,
    gain: optics.gain,
  };
  const size = { width: layout.width + 2 * margin, height: layout.height + 2 * margin };
  const plate = await plates.get(pixels, [projection, size], () => project(pixels, projection, size));
  const [x, y] = turnedVector(shiftX * pixels.width * scaleX, shiftY * pixels.height * scaleY, rotation);
  const window = { ...layout, left: margin + Math.round(x), top: margin + Math.round(y) };
  await (await loadSensor()).encode(plate, window, out);
}

async function fill(view: SceneView, optics: Optics, stream: Size, layout: Layout, out: Uint8Array): Promise<void> {
  const key = [uprightRotation(optics), optics.zoom, optics.gain, stream.width / stream.height, layout];
  const isSteady = view.shiftX === 0 && view.shiftY === 0;
  // An RGBA frame is a plain copy of its plate already.
  if (!isSteady || layout.format === 'RGBA') {
    return expose(view, optics, stream, layout, out);
  }
  const frame = await steadyFrames.get(view.pixels, key, async () => {
    const bytes = new Uint8Array(byteLengthOf(layout));
    await expose(view, optics, stream, layout, bytes);
    return bytes;
  });
  out.set(frame);
}

/** One frame as the sensor gives it: in the sensor's orientation, and never mirrored. */
export function cameraFrame(view: SceneView, optics: Optics, stream: Stream): Frame {
  const { width, height, format, rowAlign, timestampNs, rotation, mirrored } = stream;
  const bytesPerPixel = BYTES_PER_PIXEL[format];
  if (bytesPerPixel === undefined) {
    throw new Error(`A sensor cannot stream ${format}`);
  }
  const layout = { width, height, format, strideBytes: Math.ceil((width * bytesPerPixel) / rowAlign) * rowAlign };
  // The pixels are made later, by when the camera may have changed its settings.
  const settings = { ...optics };
  return {
    ...layout,
    byteLength: byteLengthOf(layout),
    timestampNs,
    rotation,
    mirrored,
    writeTo: (buffer) => fill(view, settings, layout, layout, buffer),
    async rgba(scaledWidth, scaledHeight) {
      const out = new Uint8Array(scaledWidth * scaledHeight * 4);
      const scaled: Layout = { width: scaledWidth, height: scaledHeight, format: 'RGBA', strideBytes: scaledWidth * 4 };
      await fill(view, settings, layout, scaled, out);
      return out;
    },
  };
}

/** The sensor's picture at `size`, turned clockwise by `rotation` and then mirrored if asked. */
export function cameraPhoto(
  view: SceneView,
  optics: Optics,
  size: Size,
  rotation: number,
  mirror: boolean,
): Promise<Pixels> {
  const { pixels, shiftX, shiftY } = view;
  const field = fieldOfView(pixels, optics, size);
  const projection = {
    ...field,
    left: field.left + shiftX * pixels.width,
    top: field.top + shiftY * pixels.height,
    rotation: quarterTurn(rotation - uprightRotation(optics)),
    mirrored: mirror,
    gain: optics.gain,
  };
  return project(pixels, projection, turnedSize(size, quarterTurn(rotation)));
}
