import type image from '@ohos.multimedia.image';
import type { Machine } from '../../core/Machine';
import { Listeners, type Listener } from '../Listeners';
import type { Promised } from '../Promised';
import { BufferQueue, type QueuedBuffer } from './BufferQueue';
import { lendImage } from './Image';

type Modelled = Pick<image.ImageReceiver, 'on' | 'off'> &
  Promised<image.ImageReceiver, 'getReceivingSurfaceId' | 'release'>;
type LentImage = ReturnType<typeof lendImage>;

export class ImageReceiver implements Modelled {
  private readonly listeners: Listeners<'imageArrival'>;
  private readonly queue: BufferQueue;
  private readonly surfaceId: string;
  private readonly letGo: () => void;

  constructor(
    private readonly machine: Machine,
    capacity: number,
  ) {
    this.listeners = new Listeners(machine, 'ImageReceiver', ['imageArrival']);
    this.queue = new BufferQueue(
      // Where the camera passes `undefined` for success, this kit passes 0.
      () => this.listeners.post('imageArrival', 0),
      (error) => machine.ledger.violation(error),
    );
    this.queue.setQueueSize(capacity);
    this.surfaceId = machine.surfaces.add(this.queue);
    this.letGo = machine.ledger.take('image.ImageReceiver');
  }

  /** A receiver has one listener; a second replaces it. */
  on(type: string, listener: Listener): void {
    this.listeners.remove(type);
    this.listeners.add(type, listener);
  }

  off(type: string): void {
    this.listeners.remove(type);
  }

  async getReceivingSurfaceId(): Promise<string> {
    await this.enter('getReceivingSurfaceId');
    return this.surfaceId;
  }

  async readNextImage(): Promise<LentImage> {
    await this.enter('readNextImage');
    return this.lend(this.queue.acquire());
  }

  async readLatestImage(): Promise<LentImage> {
    await this.enter('readLatestImage');
    return this.lend(this.queue.acquireLatest());
  }

  async release(): Promise<void> {
    await this.enter('release');
    this.listeners.clear();
    this.machine.surfaces.remove(this.surfaceId);
    this.queue.close();
    this.letGo();
  }

  private lend(buffer: QueuedBuffer | undefined): LentImage | Promise<never> {
    return buffer
      ? lendImage(this.machine, buffer.layout, buffer.bytes, () => this.queue.release(buffer))
      : Promise.reject(undefined);
  }

  private enter(method: string): Promise<void> {
    return this.machine.calls.enterAsync(`image.ImageReceiver.${method}`, () => undefined);
  }
}
