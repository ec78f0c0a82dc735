import type { Frame, SurfaceConsumer } from '../../core/Surfaces';
import { poison, type BufferLayout } from './Image';

const DEFAULT_SIZE = 3;
const MAX_SIZE = 64;

export interface QueuedBuffer {
  layout: BufferLayout;
  bytes: ArrayBuffer;
}

/** A bounded queue of graphics buffers. They are reused, so memory stays level. */
export class BufferQueue implements SurfaceConsumer {
  readonly kind = 'receiver';
  private size = DEFAULT_SIZE;
  private closed = false;
  private previous: QueuedBuffer | undefined;
  private writing = Promise.resolve();
  private readonly free: ArrayBuffer[] = [];
  private readonly filled: QueuedBuffer[] = [];
  /** Being written, waiting to be read, or held by the app. */
  private readonly inUse = new Set<QueuedBuffer>();

  constructor(
    private readonly onArrival: () => void,
    private readonly onFault: (error: Error) => void,
  ) {}

  setQueueSize(buffers: number): void {
    if (Number.isInteger(buffers) && buffers >= 1 && buffers <= MAX_SIZE) {
      this.size = buffers;
    }
  }

  /** With every buffer in use the frame is lost, and nobody is told. */
  accept(frame: Frame): void {
    if (this.inUse.size >= this.size) {
      return;
    }
    const { width, height, format, strideBytes, timestampNs, byteLength } = frame;
    const spare = this.free.pop();
    const buffer = {
      layout: { width, height, format, strideBytes, timestampNs },
      bytes: spare?.byteLength === byteLength ? spare : new ArrayBuffer(byteLength),
    };
    this.inUse.add(buffer);
    this.writing = this.writing.then(() => this.fill(buffer, frame)).catch(this.onFault);
  }

  /** The oldest frame; from an empty queue, the previous buffer again, whatever it holds by now. */
  acquire(): QueuedBuffer | undefined {
    this.previous = this.filled.shift() ?? this.previous;
    return this.previous;
  }

  /** The newest frame. The buffers that it skips never come back. */
  acquireLatest(): QueuedBuffer | undefined {
    this.filled.splice(0, this.filled.length - 1);
    return this.acquire();
  }

  release(buffer: QueuedBuffer): void {
    if (this.inUse.delete(buffer)) {
      poison(buffer.bytes);
      this.free.push(buffer.bytes);
    }
  }

  close(): void {
    this.closed = true;
    this.inUse.forEach((buffer) => poison(buffer.bytes));
    this.inUse.clear();
    this.filled.length = this.free.length = 0;
    this.previous = undefined;
  }

  private async fill(buffer: QueuedBuffer, frame: Frame): Promise<void> {
    await frame.writeTo(new Uint8Array(buffer.bytes));
    if (!this.closed) {
      this.filled.push(buffer);
      this.onArrival();
    }
  }
}
