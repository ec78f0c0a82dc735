import { image } from '@kit.ImageKit';
import { photoAccessHelper } from '@kit.MediaLibraryKit';
import { PhotoProxy } from '../camera/SystemCalls';
import { attemptAsync, logFailure } from '../platform/Log';
import { Notices } from '../platform/Notices';
import { decodePicture, encodeJpeg, Picture } from '../platform/Picture';
import { Serial } from '../platform/Serial';
import { KeptShots } from './KeptShots';
import { MediaLibrary } from './MediaLibrary';
import { Newest, THUMBNAIL_SIDE } from './Newest';
import { Shot } from './Shot';

const RESCUE_QUALITY = 95;

/** Takes each photo that the camera delivers to the gallery, or failing that into the app's own storage. */
export class PhotoIntake {
  private readonly library: MediaLibrary;
  private readonly kept: KeptShots;
  private readonly newest: Newest;
  private readonly notices: Notices;

  constructor(library: MediaLibrary, kept: KeptShots, newest: Newest, notices: Notices) {
    this.library = library;
    this.kept = kept;
    this.newest = newest;
    this.notices = notices;
  }

  takeQuickThumbnail(pixels: image.PixelMap): void {
    this.newest.show(this.newest.takeRank(), undefined, new Picture(pixels));
  }

  async takeAsset(asset: photoAccessHelper.PhotoAsset): Promise<void> {
    const rank = this.newest.takeRank();
    await attemptAsync('saving a photo', () => this.library.saveCameraPhoto(asset));
    await this.followStages(rank, asset);
  }

  /** The photo is stored as it is first. What `rework` then makes of it takes its place. */
  async takeJpeg(jpeg: ArrayBuffer | undefined, rework?: () => Promise<ArrayBuffer | undefined>): Promise<void> {
    const rank = this.newest.takeRank();
    const shot = this.kept.newShot('photo');
    const written = await this.keep(rank, shot, jpeg, this.thumbnailOf(jpeg));
    const reworked = await rework?.();
    const replaced = reworked !== undefined && (await this.keep(rank, shot, reworked, this.thumbnailOf(reworked)));
    this.tellIfKept(written || replaced);
    if (written && reworked !== undefined && !replaced) {
      this.notices.tell('lookFailed');
    }
  }

  async takeProxy(proxy: PhotoProxy, onRefused: () => void): Promise<void> {
    const rank = this.newest.takeRank();
    // Saving uses the proxy up, so its image is taken first. It is all that is left if the gallery refuses.
    const quick = await attemptAsync(
      'reading a proxy',
      async (): Promise<Picture> => new Picture(await proxy.getThumbnail()),
    );
    const asset = await attemptAsync('saving a proxy', () => this.library.saveProxy(proxy));
    await attemptAsync('releasing a proxy', () => proxy.release());
    if (asset !== undefined) {
      this.newest.show(rank, { kind: 'photo', location: asset.uri }, quick);
      await this.followStages(rank, asset);
      return;
    }
    onRefused();
    const jpeg =
      quick === undefined ? undefined : await attemptAsync('encoding a proxy', () => encodeJpeg(quick, RESCUE_QUALITY));
    this.tellIfKept(await this.keep(rank, this.kept.newShot('photo'), jpeg, Promise.resolve(quick)));
  }

  private async followStages(rank: number, asset: photoAccessHelper.PhotoAsset): Promise<void> {
    const inGallery = this.library.contains(asset.uri);
    const spare = this.kept.newShot('photo');
    const stages = new Serial();
    let spareWritten = false;
    const onStage = (jpeg: ArrayBuffer | undefined): void => {
      stages.run(async (): Promise<void> => {
        const thumbnail = this.thumbnailOf(jpeg);
        if (await inGallery) {
          this.newest.show(rank, { kind: 'photo', location: asset.uri }, await thumbnail);
        } else {
          const written = await this.keep(rank, spare, jpeg, thumbnail);
          // Once the quick image is kept, the user has been told, and the final one only replaces it.
          if (!spareWritten) {
            this.tellIfKept(written);
          }
          spareWritten = spareWritten || written;
        }
      });
    };
    try {
      await this.library.requestImages(asset, onStage);
    } catch (error) {
      logFailure('requesting a photo', error);
      onStage(undefined);
    }
  }

  /** Resolves to whether the photo was written. By then the thumbnail opens it. */
  private async keep(
    rank: number,
    shot: Shot,
    jpeg: ArrayBuffer | undefined,
    thumbnail: Promise<Picture | undefined>,
  ): Promise<boolean> {
    let written = false;
    if (jpeg !== undefined) {
      written = (await attemptAsync('keeping a photo', () => this.kept.write(shot, jpeg).then(() => true))) ?? false;
    }
    const picture = await thumbnail;
    if (written) {
      this.newest.show(rank, shot, picture);
    } else {
      picture?.release();
    }
    return written;
  }

  private tellIfKept(written: boolean): void {
    this.notices.tell(written ? 'photoKept' : 'photoLost');
  }

  private async thumbnailOf(jpeg: ArrayBuffer | undefined): Promise<Picture | undefined> {
    return jpeg === undefined
      ? undefined
      : await attemptAsync('making a thumbnail', () => decodePicture(jpeg, THUMBNAIL_SIDE));
  }
}
