import type image from '@ohos.multimedia.image';
import { sdkEnums } from '../../compiler/sdk';
import type { Machine } from '../../core/Machine';
import type { Frame, PixelFormat } from '../../core/Surfaces';
import type { Promised } from '../Promised';
import { standIn } from '../standIn';

const { ComponentType } = sdkEnums('api/@ohos.multimedia.image.d.ts') as unknown as typeof image;

/** The graphics stack's numbers, which are in no enum of the SDK. */
const BUFFER_FORMATS: Record<PixelFormat, number> = { RGBA: 12, NV21: 25, P010: 35, P010_CRCB: 36, JPEG: 38 };
const POISON = 0xdb;

export type BufferLayout = Pick<Frame, 'width' | 'height' | 'format' | 'strideBytes' | 'timestampNs'>;

/** Spoils a buffer that has gone back to its producer. The app's views of it stay attached, as on a device. */
export function poison(buffer: ArrayBuffer): void {
  new Uint8Array(buffer).fill(POISON);
}

type Modelled = Pick<image.Image, 'size' | 'format' | 'timestamp'> & Promised<image.Image, 'getComponent' | 'release'>;

/** One graphics buffer on loan to the app. */
class Image implements Modelled {
  readonly size: image.Size;
  readonly format: number;
  readonly timestamp: number;
  private letGo: (() => void) | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly layout: BufferLayout,
    private readonly buffer: ArrayBuffer,
    private readonly giveBack: () => void,
  ) {
    this.size = { width: layout.width, height: layout.height };
    this.format = BUFFER_FORMATS[layout.format];
    this.timestamp = layout.timestampNs;
    this.letGo = machine.ledger.take('image.Image');
  }

  async getComponent(componentType: image.ComponentType): Promise<image.Component> {
    await this.machine.calls.enterAsync('image.Image.getComponent', () => undefined);
    if (!this.letGo || componentType !== ComponentType.JPEG) {
      return Promise.reject(undefined);
    }
    return { componentType, rowStride: this.layout.strideBytes, pixelStride: 1, byteBuffer: this.buffer };
  }

  async release(): Promise<void> {
    if (this.letGo) {
      this.letGo();
      this.letGo = undefined;
      this.giveBack();
    }
    await this.machine.calls.enterAsync('image.Image.release', () => undefined);
  }
}

export function lendImage(machine: Machine, layout: BufferLayout, buffer: ArrayBuffer, giveBack: () => void): Modelled {
  return standIn(machine, 'image.Image', new Image(machine, layout, buffer, giveBack));
}
