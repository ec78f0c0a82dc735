import { PageFilter } from 'libentry.so';
import { DocumentRecord } from '../documents/DocumentRecord';
import { exportPdf } from '../documents/Exporter';
import { fileNameFor } from '../documents/FileName';
import { Library } from '../documents/Library';
import { Outbox } from '../documents/Outbox';
import { PageCleaner } from '../documents/PageCleaner';
import { problemOf } from '../documents/Problem';
import { ScanDocument } from '../documents/ScanDocument';
import { clamp, Point } from '../platform/Geometry';
import { attemptAsync, logFailure } from '../platform/Log';
import { Notices } from '../platform/Notices';
import { LibrarySearch } from './LibrarySearch';
import { PlainScan } from './Protecting';
import { Route } from './Route';
import { Undo } from './Undo';

export type SheetName = 'import' | 'add' | 'menu' | 'rename' | 'filter' | 'export' | 'move';

/** What the library, a document and a page show, and the edits made there. */
@ObservedV2
export class Documents {
  @Trace current: ScanDocument | undefined = undefined;
  @Trace pageId: number = 0;
  @Trace sheet: SheetName | undefined = undefined;
  readonly library: Library;
  readonly search: LibrarySearch;
  readonly outbox: Outbox;
  readonly cleaner: PageCleaner = new PageCleaner();
  readonly undo: Undo = new Undo();
  private readonly route: Route;
  private readonly notices: Notices;
  private readonly newTitle: () => string;

  constructor(library: Library, outbox: Outbox, route: Route, notices: Notices, newTitle: () => string) {
    this.library = library;
    this.search = new LibrarySearch(library);
    this.outbox = outbox;
    this.route = route;
    this.notices = notices;
    this.newTitle = newTitle;
  }

  /** Where the page on show is in its document, from 0. */
  get pageIndex(): number {
    return this.current?.pages.findIndex((page) => page.id === this.pageId) ?? -1;
  }

  create(): Promise<ScanDocument> {
    return this.library.create(this.newTitle());
  }

  openLibrary(): void {
    this.route.show(['library']);
    this.search.find('');
    this.reported(() => this.library.open());
  }

  async open(document: ScanDocument): Promise<void> {
    this.current = document;
    // An import may begin after the user has left the library, and a document only shows over that.
    if (this.route.includes('library')) {
      this.route.open('document');
    }
    await document.load();
    this.cleanPages(document);
  }

  openPage(id: number): void {
    this.pageId = id;
    this.route.open('page');
  }

  show(sheet: SheetName): void {
    this.sheet = sheet;
  }

  stepPage(by: number): void {
    const pages = this.current?.pages ?? [];
    this.pageId = pages[clamp(this.pageIndex + by, 0, pages.length - 1)]?.id ?? 0;
  }

  rename(title: string): void {
    this.edit(async (document): Promise<void> => {
      await document.rename(title);
      await this.search.find(this.search.query);
    });
  }

  /** For the choices on the export sheet, which stays open. */
  choose(change: (draft: DocumentRecord) => void): void {
    this.reported(async (): Promise<void> => await this.current?.change(change));
  }

  turnPage(): void {
    this.edit((document) => document.turnPage(this.pageId));
  }

  movePage(index: number): void {
    this.edit((document) => document.movePage(this.pageId, index));
  }

  setCorners(corners: Point[]): void {
    this.edit((document) => document.setCorners(this.pageId, corners));
  }

  setFilter(filter: PageFilter, allPages: boolean): void {
    this.edit((document) =>
      document.setFilter(allPages ? document.pages.map((page) => page.id) : [this.pageId], filter),
    );
  }

  deletePage(): void {
    this.edit(async (document): Promise<void> => {
      const id = this.pageId;
      const index = this.pageIndex;
      const page = document.pages[index];
      await document.removePage(id);
      this.pageId = document.pages[Math.min(index, document.pages.length - 1)]?.id ?? 0;
      if (document.pages.length === 0 && this.route.top === 'page') {
        this.route.back();
      }
      if (page !== undefined) {
        const restore = async (): Promise<void> => {
          await document.restorePage(page, index);
          this.pageId = id;
        };
        this.undo.offer({ what: 'page', restore, erase: () => document.erasePage(page) });
      }
    });
  }

  deleteDocument(): void {
    this.edit(async (document): Promise<void> => {
      await this.remove(document);
      const restore = (): Promise<void> => this.library.restore(document.id);
      this.undo.offer({ what: 'document', restore, erase: () => this.library.erase(document.id) });
    });
  }

  /** Closes the menu, and gives the document in the form that protecting it takes. */
  handOver(document: ScanDocument): PlainScan {
    this.sheet = undefined;
    return {
      // Named as the protected file will be, so that the longer name fits too.
      name: fileNameFor(document.title, '.pdf.dlp').slice(0, -'.dlp'.length),
      writePdf: (path): Promise<void> => exportPdf(document, path, this.cleaner),
      erase: (): Promise<void> => this.deleteForGood(document),
    };
  }

  undoDeletion(): void {
    this.reported(() => this.undo.accept()).then(() => this.current && this.cleanPages(this.current));
  }

  /** Runs `work`, and tells the user if it fails. */
  async reported(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      logFailure('work on a document', error);
      const problem = problemOf(error);
      if (problem === 'tooManyPages') {
        this.notices.tell(problem);
      } else if (problem !== 'cancelled') {
        this.notices.tell(problem === 'storageFull' ? 'documentStorageFull' : 'documentFailed');
      }
    }
  }

  async close(): Promise<void> {
    this.route.show([]);
    await this.undo.expire();
    await this.cleaner.idle();
  }

  /** With no undo, and with every file that was made of it. */
  async deleteForGood(document: ScanDocument): Promise<void> {
    // A page that was deleted a moment ago must not come back into it.
    await this.undo.expire();
    await this.remove(document);
    await this.library.erase(document.id);
  }

  private async remove(document: ScanDocument): Promise<void> {
    await this.library.remove(document.id);
    if (this.current === document && this.route.includes('library')) {
      this.route.show(this.route.top === 'protected' ? ['library', 'protected'] : ['library']);
    }
    await this.outbox.clear(document.id);
  }

  private edit(change: (document: ScanDocument) => Promise<void>): void {
    const document = this.current;
    this.sheet = undefined;
    if (document !== undefined) {
      this.reported(() => change(document)).then(() => this.cleanPages(document));
    }
  }

  /** One at a time, the page on show first, and only while the document is open: other work can come between. */
  private async cleanPages(document: ScanDocument): Promise<void> {
    const tried = new Set<number>();
    while (this.current === document && this.route.includes('document') && document.state === 'ready') {
      const stale = document.pages.filter((page) => page.cleaned !== page.revision && !tried.has(page.id));
      const id: number | undefined = (stale.find((page) => page.id === this.pageId) ?? stale[0])?.id;
      if (id === undefined) {
        return;
      }
      tried.add(id);
      await attemptAsync('cleaning a page', () => this.cleaner.clean(document, id));
    }
  }
}
