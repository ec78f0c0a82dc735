import { fileIo } from '@kit.CoreFileKit';
import { withFile } from '../platform/Files';
import { attemptAsync } from '../platform/Log';
import { decodePicture, Picture } from '../platform/Picture';
import { Shot } from './Shot';

/** Sharp on any phone, at a sixth of the memory of a whole 12 megapixel photo. */
const VIEWING_SIDE = 2048;

/** A photo, decoded for the screen. */
@ObservedV2
export class ShotPicture {
  @Trace picture: Picture | undefined = undefined;
  @Trace failed: boolean = false;
  private closed: boolean = false;

  async load(shot: Shot): Promise<void> {
    const picture = await attemptAsync('opening a photo', () =>
      withFile(
        shot.location,
        fileIo.OpenMode.READ_ONLY,
        (fd: number): Promise<Picture> => decodePicture(fd, VIEWING_SIDE),
      ),
    );
    if (this.closed) {
      picture?.release();
    } else {
      this.picture = picture;
      this.failed = picture === undefined;
    }
  }

  close(): void {
    this.closed = true;
    this.picture?.release();
  }
}
