import { Library } from '../documents/Library';
import { logFailure, logInfo } from '../platform/Log';
import { Alarm } from '../platform/Time';
import { Account } from './Account';
import { PdfSource } from './PdfSource';
import { place } from './Placement';
import { editionOf, Upload, UploadList } from './UploadList';
import { LASTING, PASSING, UploadError, UploadProblem, uploadProblemOf } from './UploadProblem';

/** The pause before each further try. Being offline is waited out at the last; other trouble then ends in failure. */
const PAUSES_MS: number[] = [5000, 15000, 60000, 300000];

/** Uploads the waiting documents one at a time, while the app is in front. */
@ObservedV2
export class UploadQueue {
  readonly list: UploadList;
  /** The document that is being uploaded. */
  @Trace current: string | undefined = undefined;
  /** Why the queue is pausing. */
  @Trace delay: UploadProblem | undefined = undefined;
  private readonly account: Account;
  private readonly library: Library;
  private readonly source: PdfSource;
  private readonly pause: Alarm = new Alarm();
  private failures: number = 0;
  private active: boolean = false;
  private running: boolean = false;
  private readonly cleared: Promise<void>;

  constructor(list: UploadList, account: Account, library: Library, source: PdfSource) {
    this.list = list;
    this.account = account;
    this.library = library;
    this.source = source;
    this.cleared = source.clear();
  }

  /** The system freezes an app in the background, so nothing begins there. */
  setActive(active: boolean): void {
    if (active !== this.active) {
      this.active = active;
      this.tryNow();
    }
  }

  add(document: string): void {
    const old = this.list.of(document);
    this.list.put({ document, state: 'waiting', url: old === undefined || old.state === 'done' ? '' : old.url });
    this.tryNow();
  }

  /** For when the server's details have changed. */
  retryFailed(): void {
    this.restate((upload) => upload.state === 'failed', undefined);
    this.tryNow();
  }

  /** A request that is under way cannot be stopped, so its file may still arrive. */
  drop(unwanted: (upload: Upload) => boolean): void {
    if (this.list.all.some(unwanted)) {
      this.list.change(this.list.all.filter((upload) => !unwanted(upload)));
    }
  }

  tryNow(): void {
    this.pause.cancel();
    this.failures = 0;
    this.run();
  }

  private async run(): Promise<void> {
    if (this.running || !this.active) {
      return;
    }
    this.running = true;
    await this.cleared;
    await this.list.load();
    for (let next = this.next(); next !== undefined; next = this.next()) {
      this.current = next.document;
      this.delay = undefined;
      await this.attempt(next);
      this.current = undefined;
    }
    this.running = false;
  }

  private next(): Upload | undefined {
    return this.active && !this.pause.pending ? this.list.all.find((upload) => upload.state === 'waiting') : undefined;
  }

  private async attempt(first: Upload): Promise<void> {
    let upload = first;
    // The user may cancel, delete the document or ask again at any point, and each replaces the entry.
    const stillWanted = (): boolean => this.list.of(upload.document) === upload;
    const details = this.account.details;
    try {
      await this.library.open();
      if (!this.library.ids.includes(upload.document)) {
        this.drop((each) => each === upload);
        return;
      }
      const document = this.library.document(upload.document);
      await document.load();
      if (document.state !== 'ready') {
        throw new UploadError('exportFailed', `the document is ${document.state}`);
      }
      const edition = editionOf(document.record);
      const url = await place(await this.account.openFolder(), {
        title: document.title,
        load: () => this.source.bytesOf(document),
        begunAt: upload.url,
        onBegin: async (begunAt: string): Promise<void> => {
          if (!stillWanted() || details !== this.account.details) {
            throw new UploadError('failed', 'no longer wanted');
          }
          upload = { document: upload.document, state: 'waiting', url: begunAt };
          await this.list.put(upload);
        },
      });
      this.failures = 0;
      if (stillWanted()) {
        await this.list.put({ document: upload.document, state: 'done', url, edition });
      }
      logInfo('upload ended: done');
    } catch (error) {
      logFailure('uploading', error);
      if (stillWanted() && details === this.account.details) {
        await this.failed(upload, uploadProblemOf(error));
      }
    }
  }

  private async failed(upload: Upload, problem: UploadProblem): Promise<void> {
    if (problem === 'offline' || (PASSING.includes(problem) && this.failures < PAUSES_MS.length)) {
      const pause = PAUSES_MS[Math.min(this.failures++, PAUSES_MS.length - 1)];
      this.delay = problem;
      this.pause.set(pause, () => this.run());
      logInfo(`upload paused: ${problem} ${pause}`);
    } else {
      this.failures = 0;
      await this.restate((each) => each === upload || (each.state === 'waiting' && LASTING.includes(problem)), problem);
      logInfo(`upload ended: ${problem}`);
    }
  }

  /** Marks entries as failed for a reason, or without one as waiting. */
  private async restate(chosen: (upload: Upload) => boolean, problem: UploadProblem | undefined): Promise<void> {
    const restated = (each: Upload): Upload => ({
      document: each.document,
      state: problem === undefined ? 'waiting' : 'failed',
      url: each.url,
      problem,
    });
    if (this.list.all.some(chosen)) {
      await this.list.change(this.list.all.map((each) => (chosen(each) ? restated(each) : each)));
    }
  }
}
