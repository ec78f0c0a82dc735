import { image } from '@kit.ImageKit';
import { attempt, attemptAsync } from './Log';

/** An ImageReceiver that reads each image once, lends it to `use`, and always gives its buffer back. */
export class ImageQueue {
  private readonly receiver: image.ImageReceiver;
  private readonly use: (frame: image.Image) => Promise<void>;
  private readonly reading: Set<Promise<void>> = new Set();
  private released: boolean = false;

  constructor(size: image.Size, capacity: number, use: (frame: image.Image) => Promise<void>) {
    this.use = use;
    // The format must be JPEG here. The camera's profile decides what the buffers really hold.
    this.receiver = image.createImageReceiver(size, image.ImageFormat.JPEG, capacity);
    this.receiver.on('imageArrival', () => {
      if (!this.released) {
        const read: Promise<void> = attemptAsync<void>('reading an image', () => this.read()).then(() => {
          this.reading.delete(read);
        });
        this.reading.add(read);
      }
    });
  }

  surfaceId(): Promise<string> {
    return this.receiver.getReceivingSurfaceId();
  }

  /** Waits for the images in use: their bytes are views of buffers that go with the receiver. */
  async release(): Promise<void> {
    this.released = true;
    attempt('leaving the receiver', () => this.receiver.off('imageArrival'));
    await Promise.all(Array.from(this.reading));
    await this.receiver.release();
  }

  private async read(): Promise<void> {
    // One read per arrival: readLatestImage never returns the buffers that it skips.
    const frame = await this.receiver.readNextImage();
    try {
      await this.use(frame);
    } finally {
      await frame.release();
    }
  }
}
