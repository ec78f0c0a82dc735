import type { Machine } from '../../core/Machine';
import { type Frame, ScreenSurface, type SurfaceConsumer } from '../../core/Surfaces';
import { inBackground } from '../../kits/delivery';
import { fromPixels, toPixels } from '../../kits/image/sharpPixels';
import { type Bridge, type Handlers, refusal } from './Bridge';

const INVALID_ARGUMENT = 40001000;

/** The camera's side of an OH_NativeImage. A frame that finds the queue full is dropped, with no error. */
class NativeImageSurface implements SurfaceConsumer {
  readonly kind = 'native-image';
  readonly id: string;
  latest: Frame | undefined;
  private filling = false;

  constructor(
    private readonly machine: Machine,
    private readonly bridge: Bridge,
  ) {
    this.id = machine.surfaces.add(this);
  }

  accept(frame: Frame): void {
    this.latest = frame;
    if (!this.filling && this.bridge.takesFrame(this.id)) {
      inBackground(this.machine, this.fill(frame));
    }
  }

  private async fill(frame: Frame): Promise<void> {
    const { width, height, rotation, mirrored } = frame;
    this.filling = true;
    this.bridge.queueFrame(this.id, width, height, await frame.rgba(width, height), rotation, Number(mirrored));
    this.filling = false;
  }
}

/** Buffers are premultiplied, and a frame's pixels are not. */
function unpremultiply(rgba: Uint8Array): void {
  for (let at = 0; at < rgba.length; at += 4) {
    for (let channel = 0; rgba[at + 3] % 255 !== 0 && channel < 3; channel++) {
      rgba[at + channel] = Math.min(255, (rgba[at + channel] * 255) / rgba[at + 3]);
    }
  }
}

/** Its pixels are read when they are asked for, so they are those of the newest buffer then. */
function drawnFrame(bridge: Bridge, surfaceId: string, size: { width: number; height: number }, atMs: number): Frame {
  const rgba = async (width: number, height: number): Promise<Uint8Array> => {
    const [shownWidth, shownHeight, data] = bridge.shownOn(surfaceId);
    if (data.length === 0) {
      return new Uint8Array(width * height * 4);
    }
    unpremultiply(data);
    const shown = fromPixels({ width: shownWidth, height: shownHeight, data });
    return (await toPixels(shown.resize(width, height, { fit: 'fill' }))).data;
  };
  return {
    ...size,
    format: 'RGBA',
    strideBytes: size.width * 4,
    byteLength: size.width * size.height * 4,
    timestampNs: Math.round(atMs * 1e6),
    rotation: 0,
    mirrored: false,
    writeTo: async (buffer) => buffer.set(await rgba(size.width, size.height)),
    rgba,
  };
}

export function graphicsCalls(machine: Machine, bridge: Bridge): Handlers {
  const { surfaces, calls, clock } = machine;
  return {
    'graphics.openWindow': (surfaceId: string) => {
      if (!(surfaces.find(surfaceId) instanceof ScreenSurface)) {
        throw refusal(INVALID_ARGUMENT);
      }
    },
    'graphics.flushed': (surfaceId: string, width: number, height: number) => {
      const surface = surfaces.find(surfaceId);
      if (surface instanceof ScreenSurface) {
        surface.acceptFromApp(drawnFrame(bridge, surfaceId, { width, height }, clock.uptime()));
      } else {
        bridge.abandon(surfaceId);
      }
    },
    'graphics.addSurface': () => [new NativeImageSurface(machine, bridge).id],
    'graphics.removeSurface': (surfaceId: string) => surfaces.remove(surfaceId),
    'graphics.expectedRate': (hertz: number) => calls.enter('graphics.expectedRate', refusal, hertz),
  };
}
