import { Exchange, ImportSource } from '../documents/Exchange';
import { exportPdf } from '../documents/Exporter';
import { importPages, Refusal } from '../documents/Importer';
import { isWholePhoto } from '../documents/Corners';
import { Job } from '../documents/Job';
import { DocumentError } from '../documents/Problem';
import { ScanDocument } from '../documents/ScanDocument';
import { logFailure, logInfo } from '../platform/Log';
import { Notices } from '../platform/Notices';
import { Documents } from './Documents';

type JobKind = 'import' | 'export';

/** Importing and exporting, which take long enough to show progress. One runs at a time. */
@ObservedV2
export class DocumentJobs {
  @Trace running: Job | undefined = undefined;
  /** From the user's tap on, so also while a picker or another app is opening. */
  @Trace started: boolean = false;
  @Trace kind: JobKind = 'import';
  /** What the last job could not do, until the user has read it. */
  @Trace refusals: Refusal[] = [];
  /** Called as a job starts and ends. The system would freeze it with the app if the screen went off. */
  onRunningChange: () => void = (): void => {};
  private readonly documents: Documents;
  private readonly exchange: Exchange;
  private readonly notices: Notices;
  private finished: Promise<void> = Promise.resolve();

  constructor(documents: Documents, exchange: Exchange, notices: Notices) {
    this.documents = documents;
    this.exchange = exchange;
    this.notices = notices;
  }

  /** Whether anything lies over the screen. */
  get covering(): boolean {
    return this.running !== undefined || this.refusals.length > 0 || this.documents.sheet !== undefined;
  }

  /** Without a document, the images make a new one. */
  import(source: ImportSource, into: ScanDocument | undefined): void {
    this.start('import', async (): Promise<void> => {
      const uris = await this.exchange.pickImages(source);
      if (uris.length > 0) {
        await this.withProgress((job) => this.addPages(uris, into, job));
      }
    });
  }

  save(document: ScanDocument): void {
    this.export(document, async (path): Promise<void> => {
      try {
        if (await this.exchange.save(path)) {
          this.notices.tell('pdfSaved');
        }
      } finally {
        await this.documents.outbox.clear(document.id);
      }
    });
  }

  share(document: ScanDocument): void {
    this.export(document, (path) =>
      this.exchange.share(path).catch((error: Error) => {
        logFailure('sharing a PDF', error);
        this.notices.tell('noAppForPdf');
      }),
    );
  }

  cancel(): void {
    if (this.running !== undefined) {
      this.running.cancelled = true;
    }
  }

  /** Closes whatever lies over the screen, and returns whether there was anything. */
  dismiss(): boolean {
    const covered = this.covering;
    this.cancel();
    this.refusals = [];
    this.documents.sheet = undefined;
    return covered;
  }

  close(): Promise<void> {
    this.cancel();
    return this.finished;
  }

  private async start(kind: JobKind, work: () => Promise<void>): Promise<void> {
    if (!this.started) {
      this.started = true;
      this.kind = kind;
      this.documents.sheet = undefined;
      await this.documents.reported(work);
      this.started = false;
      logInfo(`${kind} ended`);
    }
  }

  private async withProgress(work: (job: Job) => Promise<void>): Promise<void> {
    this.running = new Job();
    this.onRunningChange();
    const result = work(this.running).finally(() => {
      this.running = undefined;
      this.onRunningChange();
    });
    this.finished = result.catch(() => {});
    await result;
  }

  private async addPages(uris: string[], into: ScanDocument | undefined, job: Job): Promise<void> {
    const document = into ?? (await this.documents.create());
    const before = document.pages.length;
    await this.documents.open(document);
    this.refusals = await importPages(document, uris, this.documents.cleaner, job);
    if (into === undefined && document.pages.length === 0) {
      await this.documents.deleteForGood(document);
    } else if (document.pages.slice(before).some((page) => isWholePhoto(page.corners))) {
      this.notices.tell('noPageFound');
    }
  }

  private export(document: ScanDocument, deliver: (path: string) => Promise<void>): void {
    this.start('export', async (): Promise<void> => {
      let path = '';
      try {
        await this.withProgress(async (job): Promise<void> => {
          path = await this.documents.outbox.pathFor(document);
          await exportPdf(document, path, this.documents.cleaner, job);
        });
      } catch (error) {
        if (!(error instanceof DocumentError && error.problem === 'unreadablePage')) {
          throw error as Error;
        }
        this.refusals = [{ name: String((error as DocumentError).place), problem: 'unreadablePage' }];
        return;
      }
      await deliver(path);
    });
  }
}
