import { PageFilter } from 'libentry.so';
import { clamp, Point } from '../platform/Geometry';
import { logFailure } from '../platform/Log';
import { Serial } from '../platform/Serial';
import { DocumentFolder } from './DocumentFolder';
import {
  copyOf,
  DocumentRecord,
  FORMAT_VERSION,
  LONGEST_TITLE,
  MOST_PAGES,
  newPage,
  newRecord,
  Page,
} from './DocumentRecord';
import { DocumentError } from './Problem';

/** `newer` was written by a later version of the app, and is left untouched. */
export type DocumentState = 'unread' | 'ready' | 'newer' | 'unreadable';

/** One document. Changes run one at a time, and each shows only once it is on the disk. */
@ObservedV2
export class ScanDocument {
  readonly id: string;
  readonly folder: DocumentFolder;
  @Trace state: DocumentState = 'unread';
  /** Replaced, never changed in place. */
  @Trace record: DocumentRecord = newRecord('', 0);
  /** The ids of the pages that could not be cleaned in this run of the app. */
  @Trace failedPages: number[] = [];
  private readonly changes: Serial = new Serial();

  constructor(id: string, path: string) {
    this.id = id;
    this.folder = new DocumentFolder(path);
  }

  get title(): string {
    return this.record.title;
  }

  get pages(): Page[] {
    return this.record.pages;
  }

  page(id: number): Page | undefined {
    return this.pages.find((page) => page.id === id);
  }

  /** Never rejects: `state` tells the outcome. It also waits for the changes under way. */
  load(): Promise<void> {
    return this.changes.run(async (): Promise<void> => {
      try {
        if (this.state === 'unread' || this.state === 'unreadable') {
          this.record = await this.folder.read();
          this.state = this.record.version > FORMAT_VERSION ? 'newer' : 'ready';
        }
      } catch (error) {
        logFailure('reading a document', error);
        this.state = 'unreadable';
      }
    });
  }

  /** Stores what `edit` makes of a copy of the record. If that fails, nothing has changed. */
  change(edit: (draft: DocumentRecord) => void): Promise<void> {
    return this.changes.run(async (): Promise<void> => {
      const draft = this.draft();
      edit(draft);
      await this.folder.write(draft);
      this.record = draft;
    });
  }

  changePage(id: number, edit: (draft: Page) => void): Promise<void> {
    return this.change((draft) => draft.pages.filter((page) => page.id === id).forEach(edit));
  }

  /** The page is safe once `store` has put its photo in place: the record can be rebuilt from there. */
  addPage(store: (path: string) => Promise<void>): Promise<number> {
    return this.changes.run(async (): Promise<number> => {
      const draft = this.draft();
      if (draft.pages.length >= MOST_PAGES) {
        throw new DocumentError('tooManyPages');
      }
      const id = draft.nextPageId++;
      await store(this.folder.photoOf(id));
      draft.pages.push(newPage(id));
      this.record = draft;
      return id;
    });
  }

  rename(title: string): Promise<void> {
    return this.change((draft) => {
      draft.title = Array.from(title.trim()).slice(0, LONGEST_TITLE).join('');
    });
  }

  turnPage(id: number): Promise<void> {
    return this.changePage(id, (page) => {
      page.turn = (page.turn + 90) % 360;
    });
  }

  /** With no corners, the page is looked for again. */
  setCorners(id: number, corners: Point[]): Promise<void> {
    return this.changePage(id, (page) => {
      page.corners = corners;
      page.revision++;
    });
  }

  setFilter(ids: number[], filter: PageFilter): Promise<void> {
    return this.change((draft) => {
      for (const page of draft.pages.filter((each) => ids.includes(each.id) && each.filter !== filter)) {
        page.filter = filter;
        page.revision++;
      }
    });
  }

  movePage(id: number, index: number): Promise<void> {
    return this.change((draft) => {
      const moved = draft.pages.filter((page) => page.id === id);
      draft.pages = draft.pages.filter((page) => page.id !== id);
      draft.pages.splice(clamp(index, 0, draft.pages.length), 0, ...moved);
    });
  }

  /** Its files stay for `restorePage`, until `erasePage` or the next start of the app. */
  removePage(id: number): Promise<void> {
    return this.change((draft) => {
      draft.pages = draft.pages.filter((page) => page.id !== id);
    });
  }

  /** Moves a page to the place of another, which is removed. */
  replacePage(oldId: number, id: number): Promise<void> {
    return this.change((draft) => {
      const moved = draft.pages.find((page) => page.id === id);
      if (moved !== undefined && draft.pages.some((page) => page.id === oldId)) {
        draft.pages = draft.pages.filter((page) => page !== moved).map((page) => (page.id === oldId ? moved : page));
      }
    });
  }

  restorePage(page: Page, index: number): Promise<void> {
    return this.change((draft) => {
      draft.pages = draft.pages.filter((other) => other.id !== page.id);
      draft.pages.splice(index, 0, page);
    });
  }

  /** Only a page that has been removed is erased. */
  erasePage(page: Page): Promise<void> {
    return this.changes.run(() =>
      this.folder.discard(this.page(page.id) === undefined ? this.folder.filesOf(page) : []),
    );
  }

  private draft(): DocumentRecord {
    if (this.state !== 'ready') {
      throw new Error(`the document is ${this.state}`);
    }
    return copyOf(this.record);
  }
}
