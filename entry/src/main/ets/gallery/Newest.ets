import { fileIo } from '@kit.CoreFileKit';
import { removeIfPresent, withFile, writeAtomically } from '../platform/Files';
import { attemptAsync } from '../platform/Log';
import { decodePicture, encodeJpeg, Picture } from '../platform/Picture';
import { Serial } from '../platform/Serial';
import { Store } from '../platform/Store';
import { Shot, ShotKind } from './Shot';

export const THUMBNAIL_SIDE = 256;
const THUMBNAIL_QUALITY = 80;

/**
 * The thumbnail, and the shot that it opens. The two change together, so that a tap opens what it shows.
 * Shots are ranked as they arrive: a slow decode or a late second stage cannot cover a newer shot.
 */
@ObservedV2
export class Newest {
  @Trace picture: Picture | undefined = undefined;
  /** Undefined while a quick thumbnail stands for a photo that has not arrived. */
  @Trace shot: Shot | undefined = undefined;
  private nextRank: number = 1;
  private shownRank: number = 0;
  private closed: boolean = false;
  private readonly saving: Serial = new Serial();
  private readonly store: Store;
  private readonly cacheDir: string;

  constructor(store: Store, cacheDir: string) {
    this.store = store;
    this.cacheDir = cacheDir;
  }

  private get thumbnailPath(): string {
    return `${this.cacheDir}/newest.jpg`;
  }

  takeRank(): number {
    return this.nextRank++;
  }

  /** Takes over `picture`. */
  show(rank: number, shot: Shot | undefined, picture: Picture | undefined): void {
    if (rank < this.shownRank || this.closed) {
      picture?.release();
      return;
    }
    this.shownRank = rank;
    this.replace(shot, picture);
    this.save();
  }

  /** The shot now lives elsewhere, or nowhere. */
  moved(from: Shot, to: Shot | undefined): void {
    if (this.shot?.location === from.location) {
      this.replace(to, to === undefined ? undefined : this.picture?.retain());
      this.save();
    }
  }

  async restore(): Promise<void> {
    const stored = this.store.read('newest');
    const shot: Shot = { kind: stored.oneOf<ShotKind>('kind', ['photo', 'video']), location: stored.text('location') };
    if (shot.location === '') {
      return;
    }
    const picture = await attemptAsync('reading the thumbnail', () =>
      withFile(
        this.thumbnailPath,
        fileIo.OpenMode.READ_ONLY,
        (fd: number): Promise<Picture> => decodePicture(fd, THUMBNAIL_SIDE),
      ),
    );
    if (this.shownRank === 0 && !this.closed) {
      this.replace(shot, picture);
    } else {
      picture?.release();
    }
  }

  close(): void {
    this.closed = true;
    this.replace(undefined, undefined);
  }

  private replace(shot: Shot | undefined, picture: Picture | undefined): void {
    this.picture?.release();
    this.picture = picture;
    this.shot = shot;
  }

  private save(): void {
    const shot = this.shot;
    const picture = this.picture?.retain();
    attemptAsync<void>('storing the thumbnail', () =>
      this.saving.run(async (): Promise<void> => {
        // The old thumbnail goes first: after a kill, none is better than one of another shot.
        await removeIfPresent(this.thumbnailPath);
        await this.store.write('newest', { 'kind': shot?.kind ?? 'photo', 'location': shot?.location ?? '' });
        if (shot !== undefined && picture !== undefined) {
          await writeAtomically(this.thumbnailPath, await encodeJpeg(picture, THUMBNAIL_QUALITY));
        }
      }),
    ).finally(() => picture?.release());
  }
}
