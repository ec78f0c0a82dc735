import type { QuarterTurn } from './World';

export type PixelFormat = 'RGBA' | 'NV21' | 'P010' | 'P010_CRCB' | 'JPEG';

/** One buffer from a producer. Its pixels are made only when a consumer asks for them. */
export interface Frame {
  width: number;
  height: number;
  format: PixelFormat;
  strideBytes: number;
  byteLength: number;
  timestampNs: number;
  /** Surface metadata, never in the pixels: turn clockwise by `rotation`, then mirror left to right. */
  rotation: QuarterTurn;
  mirrored: boolean;
  /** Fills a graphics buffer in `format`, with garbage in the padding. */
  writeTo(buffer: Uint8Array): Promise<void>;
  /** Packed RGBA, untransformed, scaled to the given size. */
  rgba(width: number, height: number): Promise<Uint8Array>;
}

export interface SurfaceConsumer {
  kind: 'screen' | 'receiver' | 'recorder' | 'native-image';
  accept(frame: Frame): void;
  /** Where a snapshot can be taken: the last frame that was flushed. */
  readonly latest?: Frame;
  /** A driver may override the queue size that the consumer asked for. */
  setQueueSize?(buffers: number): void;
}

/** The process-wide table of surface ids. */
export class Surfaces {
  // Past 2^53, so that an id which is kept as a number goes wrong.
  private nextId = 2n ** 60n + 1n;
  private readonly consumers = new Map<string, SurfaceConsumer>();

  add(consumer: SurfaceConsumer): string {
    const id = String(this.nextId++);
    this.consumers.set(id, consumer);
    return id;
  }

  find(id: string): SurfaceConsumer | undefined {
    return this.consumers.get(id);
  }

  remove(id: string): void {
    this.consumers.delete(id);
  }
}

/** The consumer behind an XComponent: it keeps the newest frame. */
export class ScreenSurface implements SurfaceConsumer {
  readonly kind = 'screen';
  latest: Frame | undefined;
  framesShown = 0;
  /** A surface stays connected to the first process that drew on it. */
  drawnByApp = false;

  /** From the camera, which gets no buffer from a surface that the app has drawn on, and reports no error. */
  accept(frame: Frame): void {
    if (!this.drawnByApp) {
      this.show(frame);
    }
  }

  acceptFromApp(frame: Frame): void {
    this.drawnByApp = true;
    this.show(frame);
  }

  private show(frame: Frame): void {
    this.latest = frame;
    this.framesShown++;
  }
}
