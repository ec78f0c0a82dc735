import { attemptAsync, logFailure } from '../platform/Log';
import { Notices } from '../platform/Notices';
import { KeptShots } from './KeptShots';
import { MediaLibrary } from './MediaLibrary';
import { Newest } from './Newest';
import { isKept, Shot } from './Shot';

export type SaveOutcome = 'saved' | 'declined' | 'failed';

/** What the user can do with finished shots: look at them, move a kept one to the gallery, or delete it. */
@ObservedV2
export class Album {
  readonly newest: Newest;
  readonly kept: KeptShots;
  @Trace saving: boolean = false;
  private readonly library: MediaLibrary;
  private readonly notices: Notices;

  constructor(library: MediaLibrary, kept: KeptShots, newest: Newest, notices: Notices) {
    this.library = library;
    this.kept = kept;
    this.newest = newest;
    this.notices = notices;
  }

  /** What the app's own viewer shows: the thumbnail's shot first, then the other kept ones. */
  get viewable(): Shot[] {
    const first = this.newest.shot;
    const others = this.kept.shots.filter((shot) => shot.location !== first?.location);
    return first === undefined ? others : [first].concat(others);
  }

  /** Not while the thumbnail shows a photo that is still on its way: a tap would open another. */
  get canShow(): boolean {
    return this.newest.shot !== undefined || (this.newest.picture === undefined && this.kept.shots.length > 0);
  }

  /** Resolves to false where the app has to show the newest shot itself. */
  async showInGallery(): Promise<boolean> {
    const shot = this.newest.shot;
    return shot !== undefined && !isKept(shot) && (await this.library.show(shot.location));
  }

  /** The kept file goes only once the gallery has all of it. */
  async save(shot: Shot): Promise<SaveOutcome> {
    if (this.saving) {
      return 'declined';
    }
    this.saving = true;
    try {
      const saved = await this.library.saveWithConsent(shot);
      if (saved !== undefined) {
        this.newest.moved(shot, saved);
        await attemptAsync('removing a saved file', () => this.kept.remove(shot));
        this.notices.tell('saved');
      }
      return saved === undefined ? 'declined' : 'saved';
    } catch (error) {
      logFailure('saving to the gallery', error);
      this.notices.tell('saveFailed');
      return 'failed';
    } finally {
      this.saving = false;
    }
  }

  async delete(shot: Shot): Promise<void> {
    try {
      await this.kept.remove(shot);
      this.newest.moved(shot, undefined);
    } catch (error) {
      logFailure('deleting a kept file', error);
      this.notices.tell('deleteFailed');
    }
  }

  /** A photo that the user deleted in the gallery must not live on in the thumbnail. */
  async forgetDeleted(): Promise<void> {
    const shot = this.newest.shot;
    if (shot !== undefined && !isKept(shot) && !(await this.library.contains(shot.location))) {
      this.newest.moved(shot, undefined);
    }
  }
}
