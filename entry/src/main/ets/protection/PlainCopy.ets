import { common } from '@kit.AbilityKit';
import { fileIo } from '@kit.CoreFileKit';
import { ensureFolder, removeIfPresent } from '../platform/Files';
import { attemptAsync } from '../platform/Log';
import { Store } from '../platform/Store';
import { overwrite, sizeOf, wipePlace } from './UserFile';

const RECORD = 'plainCopy';

/**
 * The temporary PDF from which a scan is protected. The system's manager cannot read an app's own folders, so it
 * has to lie among the user's files. Its place is noted first, so that a kill cannot leave it there unnoticed.
 */
@ObservedV2
export class PlainCopy {
  /** The URI of a copy that could not be removed. */
  @Trace leftBehind: string | undefined = undefined;
  private readonly store: Store;
  private readonly folder: string;
  private readonly draft: string;
  private placed: string;

  constructor(context: common.Context, store: Store) {
    this.store = store;
    this.folder = `${context.tempDir}/protecting`;
    this.draft = `${this.folder}/plain.pdf`;
    this.placed = store.read(RECORD).text('uri');
  }

  /** Resolves to the size. Call `remove` afterwards, whether or not this succeeds. */
  async place(uri: string, writePdf: (path: string) => Promise<void>): Promise<number> {
    this.placed = uri;
    if (!(await this.note(uri))) {
      throw new Error('the place of the plain copy could not be noted');
    }
    ensureFolder(this.folder);
    await writePdf(this.draft);
    await overwrite(uri, this.draft);
    return sizeOf(this.draft);
  }

  /** Also clears up after a run of the app that was killed. */
  async remove(): Promise<void> {
    const uri = this.placed;
    this.placed = '';
    if (uri === '') {
      return;
    }
    await attemptAsync('removing the draft', () => removeIfPresent(this.draft));
    await attemptAsync('removing the folder of drafts', async (): Promise<void> => {
      if (await fileIo.access(this.folder)) {
        await fileIo.rmdir(this.folder);
      }
    });
    if (await wipePlace(uri)) {
      await this.note(this.leftBehind ?? '');
    } else {
      this.leftBehind = uri;
    }
  }

  /** The user has read the warning. Until then it returns at each start. */
  async acknowledge(): Promise<void> {
    this.leftBehind = undefined;
    await this.note(this.placed);
  }

  private note(uri: string): Promise<boolean> {
    return this.store.write(RECORD, { 'uri': uri });
  }
}
