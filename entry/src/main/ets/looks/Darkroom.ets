import { Development, developJpeg } from 'libentry.so';
import { MediaLibrary } from '../gallery/MediaLibrary';
import { Newest, THUMBNAIL_SIDE } from '../gallery/Newest';
import { PhotoIntake } from '../gallery/PhotoIntake';
import { attemptAsync, logFailure, logInfo } from '../platform/Log';
import { Notices } from '../platform/Notices';
import { decodePicture } from '../platform/Picture';
import { Serial } from '../platform/Serial';
import { Negative } from './Negative';
import { Recipe } from './Recipe';

/** High, because the camera has encoded these pixels once already. */
const QUALITY = 95;
const FULL_SIZE = 0;

async function developmentOf(recipe: Recipe | undefined, longestSide: number): Promise<Development> {
  const strength = recipe?.strength ?? 0;
  return { table: strength > 0 ? await recipe?.table : undefined, strength, quality: QUALITY, longestSide };
}

/** Puts looks on photos. Each photo is stored plain first, so a failure or a kill costs only the look. */
@ObservedV2
export class Darkroom {
  /** Photos that do not have their look yet. */
  @Trace waiting: number = 0;
  /** One full-size image is decoded at a time, however fast the shutter is pressed. */
  private readonly bench: Serial = new Serial();
  private readonly inWork: Map<Negative, Promise<void>> = new Map();
  private readonly library: MediaLibrary;
  private readonly intake: PhotoIntake;
  private readonly newest: Newest;
  private readonly notices: Notices;

  constructor(library: MediaLibrary, intake: PhotoIntake, newest: Newest, notices: Notices) {
    this.library = library;
    this.intake = intake;
    this.newest = newest;
    this.notices = notices;
  }

  /** For a capture of the C session. */
  takeAsset(uri: string, recipe: Recipe | undefined): void {
    const negative = new Negative(uri);
    const work = this.counted(this.process(negative, recipe));
    this.inWork.set(negative, work);
    work.finally(() => this.inWork.delete(negative));
  }

  /** For a camera that delivers no assets. */
  takeJpeg(jpeg: ArrayBuffer, recipe: Recipe | undefined): void {
    let failed = false;
    const withLook = async (): Promise<ArrayBuffer | undefined> => {
      const development = await developmentOf(recipe, FULL_SIZE);
      if (development.table === undefined) {
        return undefined;
      }
      const looked = await attemptAsync('applying a look', () =>
        this.bench.run((): Promise<ArrayBuffer> => developJpeg(jpeg, development)),
      );
      failed = looked === undefined;
      return looked;
    };
    this.counted(
      this.intake.takeJpeg(jpeg, withLook).then(() => (failed ? this.notices.tell('lookFailed') : undefined)),
    );
  }

  /** An image that is being worked on is finished. A photo that still waits for its final image stays plain. */
  async close(): Promise<void> {
    Array.from(this.inWork.keys()).forEach((negative) => negative.abandon());
    await Promise.all(Array.from(this.inWork.values()));
  }

  private async counted(work: Promise<void>): Promise<void> {
    this.waiting++;
    await attemptAsync('developing a photo', () => work);
    this.waiting--;
    logInfo('photo developed');
  }

  private async process(negative: Negative, recipe: Recipe | undefined): Promise<void> {
    const rank = this.newest.takeRank();
    try {
      await this.showThumbnail(rank, negative, recipe);
      let looked: ArrayBuffer | undefined = undefined;
      try {
        looked = await this.applyLook(negative, recipe);
      } catch (error) {
        logFailure('applying a look', error);
        await this.showThumbnail(rank, negative, undefined);
        this.notices.tell('lookFailed');
      }
      // Saving reports success whatever became of the photo.
      if (!(await this.library.contains(negative.uri))) {
        const jpeg = looked ?? (await attemptAsync('rescuing a photo', () => this.print(negative, undefined, true)));
        this.newest.moved({ kind: 'photo', location: negative.uri }, undefined);
        await this.intake.takeJpeg(jpeg);
      }
    } finally {
      await negative.release();
    }
  }

  /** From the quick image, where the camera has two stages. */
  private async showThumbnail(rank: number, negative: Negative, recipe: Recipe | undefined): Promise<void> {
    const picture = await attemptAsync('making a thumbnail', async () =>
      decodePicture(await this.print(negative, recipe, false), THUMBNAIL_SIDE),
    );
    this.newest.show(rank, { kind: 'photo', location: negative.uri }, picture);
  }

  /** Replacing the bytes ends the second stage, so the look has to wait for the final image. */
  private async applyLook(negative: Negative, recipe: Recipe | undefined): Promise<ArrayBuffer | undefined> {
    if ((await developmentOf(recipe, FULL_SIZE)).table === undefined) {
      return undefined;
    }
    const jpeg = await this.print(negative, recipe, true);
    await negative.replace(jpeg);
    return jpeg;
  }

  private async print(negative: Negative, recipe: Recipe | undefined, final: boolean): Promise<ArrayBuffer> {
    const development = await developmentOf(recipe, final ? FULL_SIZE : THUMBNAIL_SIDE);
    await negative.fetch(final);
    return final ? this.bench.run(() => negative.develop(development)) : negative.develop(development);
  }
}
