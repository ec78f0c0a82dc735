import { fileIo } from '@kit.CoreFileKit';
import { CameraPhoto, Development } from 'libentry.so';
import { withFile } from '../platform/Files';
import { attemptAsync } from '../platform/Log';
import { Alarm } from '../platform/Time';

/** A phone may put the second stage off while it is hot or busy. */
const IMAGE_LIMIT_MS = 60000;
const END_BYTES = 64;

/**
 * The gallery writes new bytes over the old without shortening the file. It is cut only where it does end in
 * `jpeg`'s last bytes, since another system may have stored something else.
 */
async function cutAfter(jpeg: ArrayBuffer, fd: number): Promise<void> {
  if ((await fileIo.stat(fd)).size > jpeg.byteLength) {
    const offset = jpeg.byteLength - END_BYTES;
    const stored = new Uint8Array(END_BYTES);
    await fileIo.read(fd, stored.buffer, { offset });
    if (new Uint8Array(jpeg, offset).every((byte, index) => byte === stored[index])) {
      await fileIo.truncate(fd, jpeg.byteLength);
    }
  }
}

/** The gallery's asset for one capture of the C session. It is already saved, as the camera made it. */
export class Negative {
  readonly uri: string;
  private readonly photo: CameraPhoto;
  private readonly limit: Alarm = new Alarm();
  private abandoned: boolean = false;
  private settle: (failure: string | undefined) => void = (): void => {};

  constructor(uri: string) {
    this.uri = uri;
    this.photo = new CameraPhoto(uri, (event: string, detail: string, code: number): void =>
      this.settle(event === 'failed' ? `the gallery answered ${code}` : undefined),
    );
  }

  /** Resolves when `develop` has an image: the one that there is now, or the final one. */
  async fetch(final: boolean): Promise<void> {
    if (this.abandoned) {
      throw new Error('the app is closing');
    }
    const answer = new Promise<string | undefined>((resolve) => {
      this.settle = resolve;
    });
    const requesting: Promise<void> = this.photo.request(final);
    await requesting;
    this.limit.set(IMAGE_LIMIT_MS, () => this.settle('the image did not come'));
    const failure = await answer;
    this.limit.cancel();
    if (failure !== undefined) {
      throw new Error(failure);
    }
  }

  develop(development: Development): Promise<ArrayBuffer> {
    return this.photo.develop(development);
  }

  async replace(jpeg: ArrayBuffer): Promise<void> {
    const replacing: Promise<void> = this.photo.replace(jpeg);
    await replacing;
    await attemptAsync<void>('shortening a photo', () =>
      withFile(this.uri, fileIo.OpenMode.READ_WRITE, (fd) => cutAfter(jpeg, fd)),
    );
  }

  /** Ends the wait for an image, and refuses another. */
  abandon(): void {
    this.abandoned = true;
    this.settle('the app is closing');
  }

  async release(): Promise<void> {
    await attemptAsync<void>('releasing a photo', (): Promise<void> => this.photo.release());
  }
}
