import type { Pixels } from '../core/Pixels';
import { UserError } from '../core/UserError';
import { decodeImage } from './decodeImage';
import type { Scene, SceneView } from './Scene';

/** A scene whose pictures arrive from outside, such as a browser's webcam. It is dark until the first one. */
export class PushedScene implements Scene {
  private pixels: Pixels = { width: 1, height: 1, data: Uint8Array.of(0, 0, 0, 255) };
  private newest: Uint8Array | undefined;
  private decoding: Promise<unknown> = Promise.resolve();

  /** Resolves once this picture, or a newer one, is in view. Pictures that arrive too fast are skipped. */
  push(encodedImage: Uint8Array): Promise<void> {
    this.newest = encodedImage;
    const shown = this.decoding.then(() => this.showNewest());
    this.decoding = Promise.allSettled([shown]);
    return shown;
  }

  viewAt(): SceneView {
    return { pixels: this.pixels, shiftX: 0, shiftY: 0 };
  }

  async close(): Promise<void> {
    await this.decoding;
  }

  private async showNewest(): Promise<void> {
    const image = this.newest;
    this.newest = undefined;
    try {
      this.pixels = image ? await decodeImage(image) : this.pixels;
    } catch (cause) {
      throw new UserError('The pushed picture is not a readable image', { cause });
    }
  }
}
