import { util } from '@kit.ArkTS';
import { fileIo } from '@kit.CoreFileKit';
import { ensureFolder, removeIfPresent, UNFINISHED_SUFFIX, writeAtomically } from '../platform/Files';
import { attemptAsync } from '../platform/Log';
import { extensionOf, Shot, ShotKind, titleFor, titleOf } from './Shot';

/** The folder's name carries the version of its layout. */
const FOLDER = 'kept-v1';

/** The photos and videos that are not in the gallery. The files are the list; there is no index to damage. */
@ObservedV2
export class KeptShots {
  /** Newest first. */
  @Trace shots: Shot[] = [];
  readonly folder: string;
  private readonly loaded: Promise<void | undefined>;

  constructor(filesDir: string) {
    this.folder = `${filesDir}/${FOLDER}`;
    this.loaded = attemptAsync<void>('listing the kept files', () => this.load());
  }

  /** A name of its own, even for two shots in one second or after the clock was set back. */
  newShot(kind: ShotKind): Shot {
    const unique = util.generateRandomUUID().slice(0, 8);
    return { kind, location: `${this.folder}/${titleFor(kind, new Date())}_${unique}.${extensionOf(kind)}` };
  }

  /** Where a recording goes until it is finished. */
  async newUnfinishedPath(): Promise<string> {
    await this.prepare();
    return this.newShot('video').location + UNFINISHED_SUFFIX;
  }

  async write(shot: Shot, bytes: ArrayBuffer): Promise<void> {
    await this.prepare();
    await writeAtomically(shot.location, bytes);
    this.list(shot);
  }

  async adopt(unfinishedPath: string, shot: Shot): Promise<void> {
    await fileIo.rename(unfinishedPath, shot.location);
    this.list(shot);
  }

  async remove(shot: Shot): Promise<void> {
    await removeIfPresent(shot.location);
    this.shots = this.shots.filter((other) => other.location !== shot.location);
  }

  private list(shot: Shot): void {
    const taken = (one: Shot): string => titleOf(one).slice('IMG_'.length);
    this.shots = this.shots
      .filter((other) => other.location !== shot.location)
      .concat([shot])
      .sort((a, b) => (taken(a) < taken(b) ? 1 : -1));
  }

  /** The folder could not be made at launch if the disk was full then. */
  private async prepare(): Promise<void> {
    await this.loaded;
    ensureFolder(this.folder);
  }

  private async load(): Promise<void> {
    ensureFolder(this.folder);
    for (const name of await fileIo.listFile(this.folder)) {
      const path = `${this.folder}/${name}`;
      if (name.endsWith(UNFINISHED_SUFFIX)) {
        await attemptAsync('tidying an unfinished file', () => this.recover(path));
      } else if (name.endsWith('.jpg') || name.endsWith('.mp4')) {
        this.list({ kind: name.endsWith('.mp4') ? 'video' : 'photo', location: path });
      }
    }
  }

  /** A recording that a kill cut short may not play, but a repair tool can save it, so the user decides. */
  private async recover(path: string): Promise<void> {
    const location = path.slice(0, -UNFINISHED_SUFFIX.length);
    if (location.endsWith('.mp4') && (await fileIo.stat(path)).size > 0) {
      await this.adopt(path, { kind: 'video', location });
    } else {
      await fileIo.unlink(path);
    }
  }
}
